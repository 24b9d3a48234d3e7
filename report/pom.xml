<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cirstaff</groupId>
    <artifactId>cirstaff-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>cirstaff-report</artifactId>
  <description>Results as HTML pages and charts</description>

  <properties>
    <module.name>org.cirstaff.report</module.name>
    <!-- These tests solve little, and end before a second JVM or the optimising compiler repays its cost. -->
    <test.forks>1</test.forks>
    <test.compilers>-XX:TieredStopAtLevel=1</test.compilers>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cirstaff</groupId>
      <artifactId>cirstaff-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cirstaff</groupId>
      <artifactId>cirstaff-validation</artifactId>
    </dependency>
  </dependencies>
</project>
