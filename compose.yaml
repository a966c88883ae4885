# Untested: no Docker engine has run this file.
# One machine:   docker compose up -d
# More workers:  put REDIS_URL=redis://redis:6379 in .env, then docker compose --profile workers up -d --scale worker=3
services:
  bot:
    build: .
    env_file: .env
    volumes: [data:/data]
    init: true
    restart: unless-stopped
    stop_grace_period: 30s

  worker:
    profiles: [workers]
    build: .
    command: worker
    environment:
      REDIS_URL: redis://redis:6379
    healthcheck:
      disable: true
    depends_on: [redis]
    init: true
    restart: unless-stopped

  redis:
    profiles: [workers]
    image: redis:7
    # Nothing in Redis has to outlive it.
    command: [redis-server, --save, "", --maxmemory-policy, noeviction]
    restart: unless-stopped

volumes:
  data:
