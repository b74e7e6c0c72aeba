# One API node, any number of workers, and PostgreSQL. Every setting in .env reaches the nodes.
# The first line adds the two secrets to .env, and keeps any that are there:
#   for name in POSTGRES_PASSWORD TRAINDESIGN_API_KEYS; do grep -qs "^$name=" .env || printf '\n%s=%s\n' $name "$(openssl rand -hex 24)" >> .env; done; chmod 600 .env
#   docker compose up --build --scale worker=2
name: train-design

x-settings: &settings
  SPRING_DATASOURCE_URL: jdbc:postgresql://database:5432/traindesign
  SPRING_DATASOURCE_USERNAME: traindesign
  SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env, as the top of docker-compose.yml shows}
  TRAINDESIGN_API_KEYS: ${TRAINDESIGN_API_KEYS:?set it in .env, as the top of docker-compose.yml shows}
  # On the API node too, where it is the most threads that a job may ask for.
  TRAINDESIGN_CORES: ${TRAINDESIGN_CORES:-2}
  # Inside the container. PUBLISH_AT moves the API on the host.
  SERVER_ADDRESS: 0.0.0.0
  SERVER_PORT: "8080"

x-node: &node
  build: .
  env_file:
    - path: .env
      required: false
  init: true
  restart: unless-stopped
  # Time to hand running jobs back.
  stop_grace_period: 45s
  depends_on:
    database:
      condition: service_healthy

services:
  api:
    <<: *node
    environment:
      <<: *settings
      TRAINDESIGN_WORKERS: "0"
    cpus: ${API_CPUS:-1}
    mem_limit: ${API_MEMORY:-1536m}
    ports:
      - "${PUBLISH_AT:-127.0.0.1:8080}:8080"

  worker:
    <<: *node
    environment: *settings
    cpus: ${TRAINDESIGN_CORES:-2}
    mem_limit: ${WORKER_MEMORY:-2g}

  database:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_DB: traindesign
      POSTGRES_USER: traindesign
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env, as the top of docker-compose.yml shows}
    cpus: ${DATABASE_CPUS:-1}
    mem_limit: ${DATABASE_MEMORY:-1g}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP, which the server that makes the data on the first start does not listen on.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=traindesign"]
      interval: 5s
      retries: 24

volumes:
  database:
