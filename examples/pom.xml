<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.twinline</groupId>
    <artifactId>twinline-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>twinline-examples</artifactId>
  <packaging>pom</packaging>
  <name>Twinline examples</name>
  <description>Small whole programs that use the libraries as an application would.</description>

  <modules>
    <module>first-prompt</module>
    <module>custom-commands</module>
    <module>fxml-console</module>
    <module>gradle-terminal</module>
    <module>jlink-image</module>
    <module>ide-fx</module>
    <module>ide-swing</module>
    <module>ide-tests</module>
    <module>ssh-server</module>
    <module>sql-shell</module>
    <module>live-window</module>
  </modules>

  <properties>
    <unpublished>true</unpublished>
  </properties>

  <profiles>
    <!-- examples/run builds with this profile, and starts the example on the libraries that it collects. -->
    <profile>
      <id>launcher</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputDirectory>${project.basedir}/target/run/lib</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
