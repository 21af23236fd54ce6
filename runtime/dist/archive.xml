<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <files>
    <file>
      <source>../../byway</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>../../cli/target/byway.jar</source>
      <outputDirectory>libexec</outputDirectory>
    </file>
    <file>
      <source>../../LICENSE</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>../standalone/target/quarkus-app</directory>
      <outputDirectory>libexec</outputDirectory>
      <excludes>
        <exclude>*.built</exclude>
      </excludes>
    </fileSet>
    <!-- Adds only the jars that are not there yet. -->
    <fileSet>
      <directory>../../cli/target/lib/main</directory>
      <outputDirectory>libexec/lib/main</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>target/completion</directory>
      <outputDirectory>completion</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
