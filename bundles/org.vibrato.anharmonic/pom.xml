<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vibrato</groupId>
    <artifactId>vibrato-bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>org.vibrato.anharmonic</artifactId>
  <name>Vibrato anharmonic analysis</name>

  <dependencies>
    <dependency>
      <groupId>org.vibrato</groupId>
      <artifactId>org.vibrato.harmonic</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vibrato</groupId>
      <artifactId>org.vibrato.correlation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
  </dependencies>
</project>
