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

  <artifactId>twinline-tty</artifactId>
  <name>Twinline tty</name>
  <description>The process's real terminal, and child processes on a pty.</description>

  <dependencies>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-readline</artifactId>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-text</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-native</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna-jpms</artifactId>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-readline</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-emulator</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
