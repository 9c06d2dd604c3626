<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.geomlr</groupId>
    <artifactId>geomlr</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>geomlr-process</artifactId>
  <description>The GeoTools processes, and the one jar for GeoServer</description>
  <dependencies>
    <dependency>
      <groupId>org.geomlr</groupId>
      <artifactId>geomlr-geo</artifactId>
    </dependency>
  </dependencies>
</project>
