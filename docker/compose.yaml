# docs/containers.md has the steps. The two passwords come from docker/.env, and have no default.
name: openstope

x-environment: &environment
  OPENSTOPE_DATABASE_URL: postgresql://openstope:${POSTGRES_PASSWORD:?Set it in docker/.env}@postgres/openstope
  OPENSTOPE_BROKER_URL: redis://:${REDIS_PASSWORD:?Set it in docker/.env}@redis:6379/0

x-openstope: &openstope
  build:
    context: ..
    dockerfile: docker/Dockerfile
  init: true
  read_only: true
  volumes: [/tmp] # On disk, since it holds uploads.
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  env_file:
    - path: .env # Any other OPENSTOPE_* setting goes here too.
      required: false
  environment: *environment

x-long-running: &long-running
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    migrate:
      condition: service_completed_successfully
    redis:
      condition: service_healthy

services:
  postgres:
    image: postgres:15-bookworm
    restart: unless-stopped
    environment:
      POSTGRES_USER: openstope
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in docker/.env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the server that first fills the volume listens only on its socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, openstope]
      interval: 5s
      retries: 12

  redis:
    image: redis:7-bookworm
    restart: unless-stopped
    # It keeps nothing on disk: the database knows every job, and upkeep refills the queue.
    command: [redis-server, --save, "", --requirepass, "${REDIS_PASSWORD:?Set it in docker/.env}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?Set it in docker/.env}
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s
      retries: 12

  migrate:
    <<: *openstope
    command: [migrate]
    depends_on:
      postgres:
        condition: service_healthy

  api:
    <<: [*openstope, *long-running]
    command: [api, --host, 0.0.0.0, --port, "8000"]
    ports:
      - ${PUBLISH:-127.0.0.1:8000}:8000
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as web; web.urlopen('http://127.0.0.1:8000/healthz', timeout=4)"]
      interval: 10s
      start_period: 30s

  worker:
    <<: [*openstope, *long-running]
    command: [worker]
    healthcheck:
      test: [CMD, openstope, ping]
      interval: 30s
      start_period: 5m

volumes:
  database:
