<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>bio.lode</groupId>
    <artifactId>lode</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>lode-kappa</artifactId>
  <description>Writes an instantiated model as a Kappa script.</description>

  <dependencies>
    <dependency>
      <groupId>bio.lode</groupId>
      <artifactId>lode-corpus</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus.qute</groupId>
      <artifactId>qute-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../../kappa-templates</directory>
        <targetPath>bio/lode/kappa-templates</targetPath>
      </resource>
    </resources>
  </build>
</project>
