# From the project's root: docker build -f docker/Dockerfile -t punctual .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
ENV JBOSS_HOME=/opt/wildfly
RUN mvn --batch-mode --quiet -Dmaven.test.skip=true pre-integration-test \
 && mv target/wildfly-*.Final "$JBOSS_HOME" \
 && sh docker/install.sh target/punctual.war

FROM eclipse-temurin:17-jre
ENV JBOSS_HOME=/opt/wildfly
RUN useradd --uid 10001 --no-create-home punctual
COPY --from=build --chown=10001 /opt/wildfly /opt/wildfly
COPY docker/start.sh docker/healthy.sh /opt/punctual/
USER 10001
EXPOSE 8080
HEALTHCHECK --start-period=90s --timeout=25s CMD ["bash", "/opt/punctual/healthy.sh"]
ENTRYPOINT ["sh", "/opt/punctual/start.sh"]
