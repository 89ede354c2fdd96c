<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.poissontables</groupId>
    <artifactId>poisson-tables-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>poisson-tables-reader</artifactId>
  <description>Looks intervals up in a table file. No dependencies.</description>

  <properties>
    <!-- The names of local variables would be a tenth of a jar that must stay small. -->
    <maven.compiler.debuglevel>source,lines</maven.compiler.debuglevel>
  </properties>
</project>
