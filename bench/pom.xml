<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.graphws</groupId>
    <artifactId>graphws-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>graphws-bench</artifactId>
  <description>Benchmarks and comparisons with peers.</description>

  <dependencies>
    <dependency>
      <groupId>io.graphws</groupId>
      <artifactId>graphws-algorithms</artifactId>
    </dependency>
    <dependency>
      <groupId>io.graphws</groupId>
      <artifactId>graphws-datasets</artifactId>
    </dependency>
    <dependency>
      <groupId>io.graphws</groupId>
      <artifactId>graphws-loaders</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
    </dependency>
  </dependencies>
</project>
