#!/bin/sh
# Sets up the WildFly in JBOSS_HOME for Punctual, and deploys the given WAR at its next start.
set -eu
base="${JBOSS_BASE_DIR:-$JBOSS_HOME/standalone}"

sh "$JBOSS_HOME/bin/jboss-cli.sh" "-Djboss.server.base.dir=$base" "--file=$(dirname "$0")/wildfly.cli"
cp "$1" "$base/deployments/punctual.war"
