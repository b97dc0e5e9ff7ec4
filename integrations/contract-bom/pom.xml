<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: importing this must not also fix a user's versions of JUnit, Jackson or OkHttp. -->
  <groupId>dev.parley</groupId>
  <artifactId>contract-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>One version for all of Parley's modules</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.parley</groupId>
        <artifactId>contract-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.parley</groupId>
        <artifactId>contract-mock</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.parley</groupId>
        <artifactId>contract-junit5</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.parley</groupId>
        <artifactId>contract-provider</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.parley</groupId>
        <artifactId>contract-spring</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.parley</groupId>
        <artifactId>contract-analysis</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.parley</groupId>
        <artifactId>contract-interop</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.parley</groupId>
        <artifactId>contract-manifest</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.parley</groupId>
        <artifactId>contract-reference</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.parley</groupId>
        <artifactId>contract-tasks</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.parley</groupId>
        <artifactId>contract-registry</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.parley</groupId>
        <artifactId>contract-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <!-- So that `mvn spotless:apply` at the root can pass through this module. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
