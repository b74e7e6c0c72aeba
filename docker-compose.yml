# One API node, any number of workers, and PostgreSQL. The two secrets come from the environment or from .env:
#   printf 'POSTGRES_PASSWORD=%s\nTRAINDESIGN_API_KEYS=%s\n' "$(openssl rand -hex 24)" "$(openssl rand -hex 24)" > .env
#   docker compose up --build --scale worker=2
name: train-design

x-settings: &settings
  SPRING_DATASOURCE_URL: jdbc:postgresql://database:5432/traindesign
  SPRING_DATASOURCE_USERNAME: traindesign
  SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env, as the top of docker-compose.yml shows}
  TRAINDESIGN_API_KEYS: ${TRAINDESIGN_API_KEYS:?set it in .env, as the top of docker-compose.yml shows}

x-node: &node
  build: .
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
    ports:
      - "${PUBLISH_AT:-127.0.0.1:8080}:8080"

  worker:
    <<: *node
    environment: *settings

  database:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_DB: traindesign
      POSTGRES_USER: traindesign
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env, as the top of docker-compose.yml shows}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP, which the server that makes the data on the first start does not listen on.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=traindesign"]
      interval: 5s
      retries: 24

volumes:
  database:
