<?xml version="1.0" encoding="UTF-8"?>
<!-- The WAR plugin would leave out the optional dependencies, which are the server's. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>war</id>
  <formats>
    <format>war</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>src/main/webapp</directory>
      <outputDirectory/>
    </fileSet>
    <fileSet>
      <directory>${project.build.outputDirectory}</directory>
      <outputDirectory>WEB-INF/classes</outputDirectory>
      <excludes>
        <exclude>dev/punctual/cli/**</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>db-migrations</directory>
      <outputDirectory>WEB-INF/classes/db-migrations</outputDirectory>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <!-- Flyway always looks for callbacks here, and on Open Liberty logs an error if it finds no folder. -->
      <source>db-migrations/flyway.location</source>
      <outputDirectory>WEB-INF/classes/db/callback</outputDirectory>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>WEB-INF/lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>jakarta.*:*</exclude>
        <exclude>info.picocli:*</exclude>
        <exclude>*:ortools-${ortools.platform}</exclude>
        <exclude>net.java.dev.jna:*</exclude>
      </excludes>
    </dependencySet>
    <dependencySet>
      <!-- As a plain resource, which NativeSolvers can read on any server. -->
      <outputDirectory>WEB-INF/classes/natives</outputDirectory>
      <outputFileNameMapping>ortools.zip</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>*:ortools-${ortools.platform}</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
