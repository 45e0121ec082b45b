<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>outside</artifactId>
    <version>1</version>
  </parent>
  <artifactId>reads</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.farepool</groupId>
      <artifactId>farepool-plain</artifactId>
      <version>${farepool.version}</version>
    </dependency>
  </dependencies>
</project>
