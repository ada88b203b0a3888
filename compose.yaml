# The studio with PostgreSQL and Redis. docs/hosting.md says how to start it.
services:
  studio:
    build: .
    restart: unless-stopped
    init: true
    read_only: true
    cap_drop: [ALL]
    ports:
      - "127.0.0.1:${STUDIO_PORT:-3001}:3001"
    environment:
      STUDIO_TOKEN: "${STUDIO_TOKEN:?Set STUDIO_TOKEN in .env, to the output of openssl rand -hex 24}"
      DATABASE_URL: postgres://studio@postgres/studio
      # Outside the URL, a password may hold any character.
      PGPASSWORD: "${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env, to the output of openssl rand -hex 24}"
      REDIS_URL: redis://redis
      STUDIO_ALLOWED_HOSTS: "${STUDIO_ALLOWED_HOSTS:-}"
      STUDIO_TRUST_PROXY: "${STUDIO_TRUST_PROXY:-}"
      STUDIO_SHARED_WORKSPACE: "${STUDIO_SHARED_WORKSPACE:-}"
    networks: [default, stores]
    depends_on:
      postgres:
        condition: service_healthy
      redis:
        condition: service_healthy

  postgres:
    image: postgres:17-alpine
    restart: unless-stopped
    environment:
      POSTGRES_USER: studio
      POSTGRES_PASSWORD: "${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env, to the output of openssl rand -hex 24}"
    volumes:
      - postgres:/var/lib/postgresql/data
    networks: [stores]
    healthcheck:
      # Over TCP, because the server that sets up a new volume listens only on its socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, studio]
      interval: 5s
      retries: 12

  redis:
    image: redis:8-alpine
    restart: unless-stopped
    volumes:
      - redis:/data
    networks: [stores]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
      retries: 12

networks:
  stores:
    internal: true

volumes:
  postgres:
  redis:
