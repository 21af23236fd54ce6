<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.byway</groupId>
    <artifactId>byway-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>byway-metrics-service</artifactId>
  <description>Assembles reports, and serves them over REST and to Prometheus.</description>

  <properties>
    <cytoscape.version>3.33.1</cytoscape.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.byway</groupId>
      <artifactId>byway-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.byway</groupId>
      <artifactId>byway-service-base</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-messaging-kafka</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>cytoscape</artifactId>
      <version>${cytoscape.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.byway</groupId>
      <artifactId>byway-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- One file only is filtered: JavaScript's template strings look like Maven's properties. -->
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>**/cytoscape.js</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
        <includes>
          <include>**/cytoscape.js</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>io.smallrye</groupId>
        <artifactId>jandex-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
        <configuration>
          <skip>${byway.standaloneOnly}</skip>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
