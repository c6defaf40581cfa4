#!/bin/sh
# Starts WildFly in the foreground. Arguments go on to the server.
set -eu
if [ -z "${PUNCTUAL_DB_URL:-}${PUNCTUAL_DB_JNDI:-}" ]; then
  echo "Set PUNCTUAL_DB_URL, such as jdbc:postgresql://db:5432/punctual" >&2
  exit 2
fi

# A server without Punctual would look alive to whatever restarts it.
failed="${JBOSS_BASE_DIR:-$JBOSS_HOME/standalone}/deployments/punctual.war.failed"
rm -f "$failed"
(while sleep 5 && kill -0 $$ 2>/dev/null; do [ ! -e "$failed" ] || kill $$; done) &

export JAVA_OPTS="${PUNCTUAL_JAVA_OPTIONS:--XX:MaxRAMPercentage=70} -Djava.net.preferIPv4Stack=true -Djava.awt.headless=true"
# Makes the script pass signals on, so that a stop hands runs back.
export LAUNCH_JBOSS_IN_BACKGROUND=true
exec sh "$JBOSS_HOME/bin/standalone.sh" -c standalone-microprofile.xml \
  -b "${PUNCTUAL_ADDRESS:-0.0.0.0}" "-Djboss.http.port=${PUNCTUAL_PORT:-8080}" "$@"
