<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.byway</groupId>
    <artifactId>byway-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>byway-standalone</artifactId>
  <description>Kafka and the three services in one JVM: what `byway up` runs.</description>

  <dependencies>
    <dependency>
      <groupId>io.byway</groupId>
      <artifactId>byway-broker</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.byway</groupId>
      <artifactId>byway-topology-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.byway</groupId>
      <artifactId>byway-compute-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.byway</groupId>
      <artifactId>byway-metrics-service</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
