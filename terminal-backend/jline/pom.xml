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

  <artifactId>twinline-jline</artifactId>
  <name>Twinline JLine adapter</name>
  <description>The line editor on a JLine terminal, which is also the way on Windows.</description>

  <dependencies>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-readline</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal-jni</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-readline</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-tty</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
