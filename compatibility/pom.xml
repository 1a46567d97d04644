<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.twinline</groupId>
    <artifactId>twinline-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>twinline-compatibility</artifactId>
  <name>Twinline compatibility checks</name>
  <description>Checks that released programs still compile and link, and that released files still open.</description>

  <properties>
    <unpublished>true</unpublished>
    <!-- check, update or release: see ApiCheck. -->
    <api>check</api>
  </properties>

  <!-- Every library in the bill of materials. -->
  <dependencies>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-text</artifactId>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-readline</artifactId>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-shell</artifactId>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-repl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-emulator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-tty</artifactId>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-jline</artifactId>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-console</artifactId>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-testkit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-css</artifactId>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-fx</artifactId>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-swing</artifactId>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-jediterm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.twinline</groupId>
      <artifactId>twinline-inspector</artifactId>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.4</version>
          <executions>
            <execution>
              <id>api</id>
              <phase>verify</phase>
              <goals>
                <goal>exec</goal>
              </goals>
              <configuration>
                <executable>${java.home}/bin/java</executable>
                <arguments>
                  <argument>-classpath</argument>
                  <classpath/>
                  <argument>org.twinline.compatibility.ApiCheck</argument>
                  <argument>${api}</argument>
                  <argument>${project.basedir}/api</argument>
                </arguments>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <!-- The API is compared along with the other static checks, or when -Dapi asks for it. -->
  <profiles>
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>api</id>
      <activation>
        <property>
          <name>api</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
