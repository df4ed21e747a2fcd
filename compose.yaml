# One node with its private PostgreSQL. This file has not been run: no Docker engine was at hand.
# Put settings into .env, beside this file. docs/containers.md has the commands.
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
      # A proxy on the host connects from the gateway below. Without this, signatures would record that address.
      COUNTERSIGN_TRUSTED_PROXIES: ${COUNTERSIGN_TRUSTED_PROXIES:-172.30.247.1}
    volumes:
      - data:/data
      - work:/work

networks:
  default:
    ipam:
      config:
        - { subnet: 172.30.247.0/24, gateway: 172.30.247.1 }

volumes:
  data:
  work:
