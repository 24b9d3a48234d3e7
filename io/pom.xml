<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cirstaff</groupId>
    <artifactId>cirstaff-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>cirstaff-io</artifactId>
  <description>Files to values and back: tables, workbooks, arrivals, models, safe outputs and checkpoints</description>

  <properties>
    <module.name>org.cirstaff.io</module.name>
    <!-- These tests solve little, and end before a second JVM or the optimising compiler repays its cost. -->
    <test.forks>1</test.forks>
    <test.compilers>-XX:TieredStopAtLevel=1</test.compilers>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cirstaff</groupId>
      <artifactId>cirstaff-planning</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml</groupId>
      <artifactId>aalto-xml</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>de.focus-shift</groupId>
      <artifactId>jollyday-core</artifactId>
    </dependency>
    <dependency>
      <groupId>de.focus-shift</groupId>
      <artifactId>jollyday-jackson</artifactId>
      <scope>runtime</scope>
      <exclusions>
        <!-- Aalto reads its XML, as it does workbooks. -->
        <exclusion>
          <groupId>com.fasterxml.woodstox</groupId>
          <artifactId>woodstox-core</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
