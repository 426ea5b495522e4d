<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frobenius</groupId>
    <artifactId>frobenius-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>acceptance-tests</artifactId>
  <description>Tests of the modules together: reference tables, properties and the built artifacts.</description>

  <properties>
    <bnd.skip>true</bnd.skip>
    <bundle.manifest />
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.frobenius</groupId>
      <artifactId>connection-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.frobenius</groupId>
      <artifactId>connection-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.frobenius</groupId>
      <artifactId>equation-spheroidal</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.frobenius</groupId>
      <artifactId>equation-lame</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.frobenius</groupId>
      <artifactId>equation-heun</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.frobenius</groupId>
      <artifactId>equation-mathieu</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.frobenius</groupId>
      <artifactId>equation-spin-weighted</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.frobenius</groupId>
      <artifactId>cli-runner</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apfloat</groupId>
      <artifactId>apfloat</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
