<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.twinline</groupId>
    <artifactId>twinline-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>twinline-repl</artifactId>
  <name>Twinline REPLs</name>
  <description>Ready-made REPLs for an application to embed.</description>

  <properties>
    <test.flags>-XX:TieredStopAtLevel=1 -Djava.awt.headless=true</test.flags>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-readline</artifactId>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-emulator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.11.1</version>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.nashorn</groupId>
      <artifactId>nashorn-core</artifactId>
      <version>15.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
