# POSTGRES_PASSWORD=... HEADROOM_KEY=... docker compose up --build
services:
  headroom:
    build: .
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/headroom
      SPRING_DATASOURCE_USERNAME: headroom
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD, in the environment or in .env}
      HEADROOM_ACCESS_KEYS_ADMINISTER_ADMIN: ${HEADROOM_KEY:?Set HEADROOM_KEY, an API key of at least 20 characters}
    ports:
      # There is no TLS, so only this machine may connect.
      - 127.0.0.1:8080:8080
    depends_on:
      postgres:
        condition: service_healthy
    restart: unless-stopped
    stop_grace_period: 45s

  postgres:
    image: postgres:17
    environment:
      POSTGRES_DB: headroom
      POSTGRES_USER: headroom
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD, in the environment or in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the server that first sets the database up listens only on a socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=headroom]
      interval: 2s
      retries: 30
    restart: unless-stopped

volumes:
  postgres:
