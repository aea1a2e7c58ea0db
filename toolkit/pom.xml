<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.gapless</groupId>
    <artifactId>gapless-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gapless-toolkit</artifactId>
  <description>The Java API: the method catalogue, auto, and verified results.</description>

  <properties>
    <test.forks>2</test.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.gapless</groupId>
      <artifactId>gapless-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.gapless</groupId>
      <artifactId>gapless-instances</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.gapless</groupId>
      <artifactId>gapless-verify</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.gapless</groupId>
      <artifactId>gapless-heuristics</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.gapless</groupId>
      <artifactId>gapless-exact</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.gapless</groupId>
      <artifactId>gapless-models</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.gapless</groupId>
      <artifactId>gapless-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Gathers the class path for ./fuzz. -->
    <profile>
      <id>fuzz</id>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>default</id>
                <configuration>
                  <includeScope>test</includeScope>
                  <outputDirectory>${project.build.directory}/fuzz/lib</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
