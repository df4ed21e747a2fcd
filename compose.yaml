# One node with its private PostgreSQL. This file has not been run: no Docker engine was at hand.
# docs/operations.md lists the settings. One that is empty takes its default.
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
    environment:
      COUNTERSIGN_PUBLIC_URL: ${COUNTERSIGN_PUBLIC_URL:-http://127.0.0.1:8080}
      COUNTERSIGN_TRUSTED_PROXIES: ${COUNTERSIGN_TRUSTED_PROXIES:-}
      COUNTERSIGN_SMTP_URL: ${COUNTERSIGN_SMTP_URL:-}
      COUNTERSIGN_MAIL_FROM: ${COUNTERSIGN_MAIL_FROM:-}
    volumes:
      - data:/data

volumes:
  data:
