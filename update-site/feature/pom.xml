<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.maxplus</groupId>
    <artifactId>maxplus-knime-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../config/knime-parent.xml</relativePath>
  </parent>
  <artifactId>org.maxplus.knime.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <name>Max-Plus KNIME Feature</name>
</project>
