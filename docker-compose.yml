# Settings come from a file named .env beside this one: see docs/operations.md.
name: drivewright

x-drivewright: &drivewright
  build: .
  init: true
  restart: unless-stopped
  environment:
    DRIVEWRIGHT_PRODUCTION: "true"
    DRIVEWRIGHT_SECRET_KEY: ${DRIVEWRIGHT_SECRET_KEY:?set it in .env}
    DRIVEWRIGHT_SITE_URL: ${DRIVEWRIGHT_SITE_URL:?set it in .env}
    # A proxy on this machine arrives from the network defined below.
    DRIVEWRIGHT_TRUSTED_PROXIES: ${DRIVEWRIGHT_TRUSTED_PROXIES:-172.30.57.0/24}
    DATABASE_URL: postgres://drivewright@postgres:5432/drivewright
    PGPASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    REDIS_URL: redis://redis:6379/0
    EMAIL_URL: ${EMAIL_URL:?set it in .env}
  env_file: .env

services:
  web:
    <<: *drivewright
    command: [drivewright, serve, --host, "0.0.0.0", --port, "8000", --workers, "2"]
    ports: ["127.0.0.1:8000:8000"]
    healthcheck:
      test: [CMD, python, -c, "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8000/healthz')"]
      interval: 10s
      start_period: 2m
    depends_on:
      postgres: {condition: service_healthy}
      redis: {condition: service_healthy}

  worker:
    <<: *drivewright
    command: [celery, --app, configurator.celery, worker, --concurrency, "2", --loglevel, INFO]
    healthcheck:
      test: [CMD, celery, --app, configurator.celery, inspect, ping, --timeout, "3"]
      interval: 1m
      start_period: 1m
    depends_on:
      web: {condition: service_healthy} # it has migrated by then

  beat: # no health check: it is one loop, and is started again if that ends
    <<: *drivewright
    command: [celery, --app, configurator.celery, beat]
    depends_on:
      web: {condition: service_healthy}

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: drivewright
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, drivewright]
      interval: 5s
      start_period: 1m

  redis:
    image: redis:7
    restart: unless-stopped
    volumes: ["redis:/data"]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  postgres:
  redis:

networks:
  default:
    ipam:
      config: [{subnet: 172.30.57.0/24}]
