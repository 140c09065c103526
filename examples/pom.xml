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

  <artifactId>swipt-examples</artifactId>
  <description>Example files, a sample plugin and the tests that span modules.</description>

  <properties>
    <module.name>io.swipt.examples</module.name>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.swipt</groupId>
      <artifactId>swipt-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.swipt</groupId>
      <artifactId>swipt-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.swipt</groupId>
      <artifactId>swipt-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.swipt</groupId>
      <artifactId>swipt-solvers-conic</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.swipt</groupId>
      <artifactId>swipt-solvers-ojalgo</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.swipt</groupId>
      <artifactId>swipt-solvers-ortools</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.swipt</groupId>
      <artifactId>swipt-solvers-scip</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.swipt</groupId>
      <artifactId>swipt-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- The solver of the sample back end. -->
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <includes>
              <include>src/*/java/**/*.java</include>
              <include>plugins/*/src/*/java/**/*.java</include>
            </includes>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
