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

  <artifactId>swipt-solvers-ojalgo</artifactId>
  <description>The ojAlgo back end.</description>

  <properties>
    <module.name>io.swipt.solvers.ojalgo</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.swipt</groupId>
      <artifactId>swipt-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <!-- Do not upgrade without OjAlgoPinTest passing: 56.1.1, 56.2.1 and 57.1.0 call wrong
           answers to the paper's MILPs optimal. -->
      <version>55.2.0</version>
    </dependency>
    <dependency>
      <groupId>io.swipt</groupId>
      <artifactId>swipt-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
