<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.maxplus</groupId>
    <artifactId>maxplus-knime-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../config/knime-parent.xml</relativePath>
  </parent>
  <artifactId>maxplus-update-site</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Max-Plus KNIME Update Site</name>
</project>
