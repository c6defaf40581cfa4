#!/usr/bin/env bash
# Succeeds if the node is ready. It needs no curl, which the image lacks.
set -eu
exec 3<>"/dev/tcp/127.0.0.1/${PUNCTUAL_PORT:-8080}"
printf 'GET /punctual/api/v1/health/ready HTTP/1.0\r\n\r\n' >&3
read -r -t 20 _ status _ <&3
[ "$status" = 200 ]
