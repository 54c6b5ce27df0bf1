<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.fascia</groupId>
    <artifactId>fascia-bundles</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>io.fascia.driver.hd44780</artifactId>
  <description>Drives an HD44780 character LCD behind a PCF8574 as a text display.</description>

  <dependencies>
    <dependency>
      <groupId>io.fascia</groupId>
      <artifactId>io.fascia.kit</artifactId>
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
