<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.maxplus</groupId>
    <artifactId>maxplus-knime-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../config/knime-parent.xml</relativePath>
  </parent>
  <artifactId>org.maxplus.knime</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Max-Plus KNIME Nodes</name>

  <dependencies>
    <dependency>
      <groupId>org.maxplus</groupId>
      <artifactId>maxplus-tables</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The bundle carries these jars and exports none of them, so another extension may bring its own Hipparchus. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>maxplus-core,maxplus-tables,hipparchus-core</includeArtifactIds>
              <outputDirectory>${project.basedir}/lib</outputDirectory>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <configuration>
          <filesets>
            <fileset>
              <directory>lib</directory>
            </fileset>
          </filesets>
        </configuration>
      </plugin>
      <!-- Tycho compiles the bundle. This second pass is the other modules' type check: warnings and NullAway. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <phase>process-classes</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/checked-classes</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- An installation keeps KNIME's bundles as folders, which Tycho hides from other plugins, so javac is told. -->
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
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <phase>compile</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <exportAntProperties>true</exportAntProperties>
                  <target>
                    <pathconvert property="checked.classpath">
                      <path refid="maven.compile.classpath"/>
                      <dirset dir="${knime.home}/plugins" includes="org.knime.core.util_*"/>
                      <fileset dir="${knime.home}/plugins" includes="org.knime.core_*/*.jar,org.knime.core.ui_*/*.jar"/>
                    </pathconvert>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-classpath</arg>
                    <arg>${checked.classpath}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
