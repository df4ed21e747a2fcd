# One node with its private PostgreSQL. This file has not been run: no Docker engine was at hand.
# Put settings into .env, beside this file. docs/operations.md lists them.
services:
  countersign:
    build: .
    # An init process reaps what is left if PostgreSQL crashes.
    init: true
    restart: unless-stopped
    stop_grace_period: 1m
    shm_size: 256m
    ports:
      - 127.0.0.1:8080:8080
    env_file:
      - { path: .env, required: false }
    environment:
      COUNTERSIGN_PUBLIC_URL: ${COUNTERSIGN_PUBLIC_URL:-http://127.0.0.1:8080}
    volumes:
      - data:/data

volumes:
  data:
