<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.fascia</groupId>
    <artifactId>fascia-bundles</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>io.fascia.journal</artifactId>
  <description>The record of starts, stops, changes and updates.</description>

  <dependencies>
    <dependency>
      <groupId>io.fascia</groupId>
      <artifactId>io.fascia.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.fascia</groupId>
      <artifactId>io.fascia.storage</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.fascia</groupId>
      <artifactId>io.fascia.testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
