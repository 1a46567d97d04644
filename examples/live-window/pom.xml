<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.twinline</groupId>
    <artifactId>twinline-examples</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>twinline-example-live-window</artifactId>
  <name>A window that its REPL changes</name>

  <properties>
    <test.flags>-XX:TieredStopAtLevel=1 -Dtestfx.robot=glass -Dtestfx.headless=true -Dprism.order=sw</test.flags>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-fx</artifactId>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-repl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>testfx-junit5</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>openjfx-monocle</artifactId>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <version>4.3.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
