<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.swipt</groupId>
    <artifactId>swipt-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>swipt-solvers-scip</artifactId>
  <description>The SCIP back end.</description>

  <properties>
    <module.name>io.swipt.solvers.scip</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.swipt</groupId>
      <artifactId>swipt-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.swipt</groupId>
      <artifactId>swipt-solvers-native</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
    <dependency>
      <groupId>io.swipt</groupId>
      <artifactId>swipt-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
