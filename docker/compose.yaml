# PUNCTUAL_ADMIN_KEY=... PUNCTUAL_DB_PASSWORD=... docker compose -f docker/compose.yaml up --build
name: punctual

x-node: &node
  build:
    context: ..
    dockerfile: docker/Dockerfile
  depends_on:
    db:
      condition: service_healthy
  restart: unless-stopped
  stop_grace_period: 45s
  mem_limit: 2g

x-settings: &settings
  PUNCTUAL_DB_URL: jdbc:postgresql://db:5432/punctual
  PUNCTUAL_DB_USER: punctual
  PUNCTUAL_DB_PASSWORD: ${PUNCTUAL_DB_PASSWORD:?choose a password for the database}
  PUNCTUAL_ADMIN_KEY: ${PUNCTUAL_ADMIN_KEY:?choose an admin key}
  PUNCTUAL_WEBHOOK_HOSTS: ${PUNCTUAL_WEBHOOK_HOSTS:-}

services:
  db:
    image: postgres:17
    # The details of an error quote the row, which would put customers' addresses into the log.
    command: [postgres, -c, log_error_verbosity=terse]
    environment:
      POSTGRES_USER: punctual
      POSTGRES_PASSWORD: ${PUNCTUAL_DB_PASSWORD:?choose a password for the database}
    volumes:
      - data:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, punctual]
      interval: 5s
      retries: 12
    restart: unless-stopped

  api:
    <<: *node
    environment:
      <<: *settings
      PUNCTUAL_ROLE: api
    ports:
      - 127.0.0.1:8080:8080

  worker:
    <<: *node
    environment:
      <<: *settings
      PUNCTUAL_ROLE: worker

volumes:
  data:
