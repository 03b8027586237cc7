<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vibrato</groupId>
    <artifactId>vibrato</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>vibrato-distribution</artifactId>
  <packaging>pom</packaging>
  <name>Vibrato distribution</name>

  <dependencies>
    <dependency>
      <groupId>org.vibrato</groupId>
      <artifactId>org.vibrato.cli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vibrato</groupId>
      <artifactId>org.vibrato.cdk</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vibrato</groupId>
      <artifactId>org.vibrato.bacting</artifactId>
    </dependency>
    <dependency>
      <groupId>net.sourceforge.jmol</groupId>
      <artifactId>jmol</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>vibrato-${project.version}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <attach>false</attach>
              <appendAssemblyId>false</appendAssemblyId>
              <tarLongFileMode>posix</tarLongFileMode>
              <descriptors>
                <descriptor>assembly.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
