<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>src/archive/twinline</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/archive/twinline.cmd</source>
    </file>
    <file>
      <source>../LICENSE</source>
    </file>
  </files>
  <!-- JavaFX is built for each system. A launcher picks its folder. -->
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/javafx</directory>
      <outputDirectory>javafx</outputDirectory>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <excludes>
        <exclude>org.openjfx:*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
