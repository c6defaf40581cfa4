<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps WildFly's own Jackson from hiding the one in the WAR, and its OpenAPI scanner from publishing a second document. -->
<jboss-deployment-structure xmlns="urn:jboss:deployment-structure:1.3">
  <deployment>
    <exclude-subsystems>
      <subsystem name="jpa"/>
      <subsystem name="microprofile-openapi-smallrye"/>
    </exclude-subsystems>
    <exclusions>
      <module name="org.jboss.resteasy.resteasy-jackson2-provider"/>
      <module name="com.fasterxml.jackson.core.jackson-annotations"/>
      <module name="com.fasterxml.jackson.core.jackson-core"/>
      <module name="com.fasterxml.jackson.core.jackson-databind"/>
      <module name="com.fasterxml.jackson.datatype.jackson-datatype-jdk8"/>
      <module name="com.fasterxml.jackson.datatype.jackson-datatype-jsr310"/>
      <module name="com.fasterxml.jackson.jakarta.jackson-jakarta-json-provider"/>
    </exclusions>
    <dependencies>
      <module name="jakarta.persistence.api"/>
    </dependencies>
  </deployment>
</jboss-deployment-structure>
