<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- With no parent, importing this pins no third-party version in a user's build. -->
  <groupId>org.twinline</groupId>
  <artifactId>twinline-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <name>Twinline bill of materials</name>
  <description>The versions of all Twinline's libraries.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.twinline</groupId>
        <artifactId>twinline-text</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.twinline</groupId>
        <artifactId>twinline-readline</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.twinline</groupId>
        <artifactId>twinline-shell</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.twinline</groupId>
        <artifactId>twinline-repl</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.twinline</groupId>
        <artifactId>twinline-emulator</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.twinline</groupId>
        <artifactId>twinline-tty</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.twinline</groupId>
        <artifactId>twinline-jline</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.twinline</groupId>
        <artifactId>twinline-console</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.twinline</groupId>
        <artifactId>twinline-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.twinline</groupId>
        <artifactId>twinline-css</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.twinline</groupId>
        <artifactId>twinline-fx</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.twinline</groupId>
        <artifactId>twinline-swing</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.twinline</groupId>
        <artifactId>twinline-jediterm</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.twinline</groupId>
        <artifactId>twinline-inspector</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.2.0</version>
      </plugin>
      <!-- Lets `mvn spotless:apply` pass through this module. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
