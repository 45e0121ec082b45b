<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.farepool</groupId>
    <artifactId>farepool</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>farepool-studies</artifactId>
  <name>farepool studies</name>
  <description>Grids of runs, their statistics and their analyses.</description>

  <dependencies>
    <dependency>
      <groupId>org.farepool</groupId>
      <artifactId>farepool-readers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.farepool</groupId>
      <artifactId>farepool-model</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../../data</directory>
        <targetPath>org/farepool/data</targetPath>
        <includes>
          <include>studies/**</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
