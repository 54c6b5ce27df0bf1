<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.fascia</groupId>
    <artifactId>fascia-bundles</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>io.fascia.backup</artifactId>
  <description>Packs a panel into one file, and restores it from that.</description>

  <dependencies>
    <dependency>
      <groupId>io.fascia</groupId>
      <artifactId>io.fascia.kit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>${picocli.version}</version>
    </dependency>
  </dependencies>
</project>
