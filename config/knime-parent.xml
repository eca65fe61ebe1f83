<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.maxplus</groupId>
    <artifactId>maxplus-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>maxplus-knime-parent</artifactId>
  <packaging>pom</packaging>
  <description>What the modules of the knime profile share: Tycho, and where KNIME comes from.</description>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <knime.java>JavaSE-17</knime.java>
    <knime.site>https://update.knime.com/analytics-platform/5.8</knime.site>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <executionEnvironment>${knime.java}</executionEnvironment>
          <pomDependencies>consider</pomDependencies>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- KNIME 5.9 and later resolve only on Java 21. The extension is still compiled for 17. -->
    <profile>
      <id>knime-on-java-21</id>
      <activation>
        <jdk>[21,)</jdk>
      </activation>
      <properties>
        <knime.java>JavaSE-21</knime.java>
      </properties>
    </profile>
    <profile>
      <id>knime-update-site</id>
      <activation>
        <property>
          <name>!knime.home</name>
        </property>
      </activation>
      <repositories>
        <repository>
          <id>knime</id>
          <layout>p2</layout>
          <url>${knime.site}</url>
        </repository>
      </repositories>
    </profile>
    <profile>
      <id>knime-installation</id>
      <activation>
        <property>
          <name>knime.home</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <target>
                <location type="Directory" path="${knime.home}"/>
              </target>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
