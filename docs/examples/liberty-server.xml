<server description="Punctual">
  <featureManager>
    <feature>restfulWS-3.1</feature>
    <feature>servlet-6.0</feature>
    <feature>cdi-4.0</feature>
    <feature>concurrent-3.0</feature>
    <feature>jndi-1.0</feature>
    <feature>xmlBinding-4.0</feature>
    <feature>mpConfig-3.1</feature>
    <feature>persistenceContainer-3.1</feature>
  </featureManager>
  <httpEndpoint id="defaultHttpEndpoint" host="127.0.0.1" httpPort="8080" httpsPort="-1"/>
  <webApplication location="punctual.war">
    <classloader delegation="parentLast"/>
  </webApplication>
</server>
