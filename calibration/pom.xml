<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cirstaff</groupId>
    <artifactId>cirstaff-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>cirstaff-calibration</artifactId>
  <description>From arrival counts to a weekly profile and the CIR parameters</description>

  <properties>
    <module.name>org.cirstaff.calibration</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cirstaff</groupId>
      <artifactId>cirstaff-staffing</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cirstaff</groupId>
      <artifactId>cirstaff-sim</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
