<?xml version="1.0" encoding="UTF-8"?>
<!-- The benchmarks with their libraries. They are compiled only under this profile. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.punctual.build</groupId>
    <artifactId>environments</artifactId>
    <version>1</version>
    <relativePath>environments.xml</relativePath>
  </parent>
  <artifactId>benchmarks</artifactId>
  <packaging>pom</packaging>

  <profiles>
    <profile>
      <!-- mvn -q -Pbench -Dpunctual.data=DIR -Dbench="ARGS" -->
      <id>bench</id>
      <properties>
        <bench/>
        <skipTests>true</skipTests>
        <wildfly.unwanted>false</wildfly.unwanted>
        <jmh.version>1.37</jmh.version>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.openjdk.jmh</groupId>
          <artifactId>jmh-core</artifactId>
          <version>${jmh.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>com.graphhopper</groupId>
          <artifactId>jsprit-core</artifactId>
          <version>1.8</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.jfree</groupId>
          <artifactId>jfreechart</artifactId>
          <version>1.5.6</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <defaultGoal>pre-integration-test exec:exec</defaultGoal>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>benchmarks</id>
                <goals>
                  <goal>add-test-source</goal>
                </goals>
                <configuration>
                  <sources>
                    <source>src/bench/java</source>
                  </sources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <annotationProcessorPaths combine.children="append">
                      <path>
                        <groupId>org.openjdk.jmh</groupId>
                        <artifactId>jmh-generator-annprocess</artifactId>
                        <version>${jmh.version}</version>
                      </path>
                    </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>test</classpathScope>
              <commandlineArgs>-Xmx4g "-Dpunctual.data=${punctual.data}" "-Dwildfly.home=${wildfly.home}" "-Dwar.file=${war.file}" -classpath %classpath dev.punctual.bench.Benchmarks ${bench}</commandlineArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
