<?xml version="1.0" encoding="UTF-8"?>
<!-- TestEnvironment sets the test.* properties. -->
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <container qualifier="wildfly" default="true">
    <configuration>
      <property name="jbossHome">${wildfly.home}</property>
      <property name="managementPort">${test.management.port}</property>
      <property name="startupTimeoutInSeconds">300</property>
      <property name="javaVmArguments">
        -Xmx1g -XX:TieredStopAtLevel=1 -Djava.net.preferIPv4Stack=true
        "-Djboss.server.base.dir=${test.server.folder}"
        -Djboss.http.port=${test.http.port} -Djboss.management.http.port=${test.management.port}
        -Dpunctual.db.url=${test.db.url} -Dpunctual.admin.key=${test.key}
        -Dpunctual.max.runs=1 -Dpunctual.max.solve.seconds=2 -Dpunctual.max.queued.runs=3
        -Dpunctual.webhook.hosts=127.0.0.1 -Dpunctual.container.identity=true
        "-Dpunctual.jwt.keys=${test.server.folder}/configuration/host-keys.json"
        "-Dpunctual.maps=${test.maps}" "-Dpunctual.clock.file=${test.clock}"
        -Dpunctual.jwt.issuer=host -Dpunctual.jwt.audience=punctual
      </property>
    </configuration>
  </container>
</arquillian>
