<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cirstaff</groupId>
    <artifactId>cirstaff-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cirstaff-cli</artifactId>
  <description>The command line</description>

  <properties>
    <module.name>org.cirstaff.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cirstaff</groupId>
      <artifactId>cirstaff-staffing</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>
</project>
