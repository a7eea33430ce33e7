<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lpdt</groupId>
    <artifactId>lpdt-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lpdt-cli</artifactId>
  <name>lpdt-cli</name>
  <description>The lpdt command.</description>

  <dependencies>
    <dependency>
      <groupId>org.lpdt</groupId>
      <artifactId>lpdt-catalog</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>${picocli.version}</version>
    </dependency>
  </dependencies>
</project>
