<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.fascia</groupId>
    <artifactId>fascia-bundles</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>io.fascia.mqtt</artifactId>
  <description>The connection to an MQTT broker, which the MQTT source and the fleet share.</description>

  <dependencies>
    <dependency>
      <groupId>io.fascia</groupId>
      <artifactId>io.fascia.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.paho</groupId>
      <artifactId>org.eclipse.paho.client.mqttv3</artifactId>
      <version>${paho.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>${gson.version}</version>
    </dependency>
    <dependency>
      <groupId>io.fascia</groupId>
      <artifactId>io.fascia.storage</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
