# This file has not been built: no Docker engine was at hand.

FROM golang:1.26-bookworm AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
ARG VERSION=devel
RUN make build VERSION=$VERSION

FROM debian:bookworm-slim
# PostgreSQL is for the private database, and makes no cluster of its own here. curl is for the health check.
RUN apt-get update \
    && apt-get install -y --no-install-recommends ca-certificates curl postgresql-common \
    && echo 'create_main_cluster = false' >>/etc/postgresql-common/createcluster.conf \
    && apt-get install -y --no-install-recommends postgresql-15 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --create-home countersign \
    && install -d -o countersign -g countersign -m 700 /data /work
COPY --from=build /src/bin/countersign /usr/local/bin/countersign
USER 10001
ENV COUNTERSIGN_DATA_DIR=/data COUNTERSIGN_LISTEN=0.0.0.0:8080
# Commands such as backup read and write their files here, since a restore needs /data to be empty.
WORKDIR /work
VOLUME /data
EXPOSE 8080
HEALTHCHECK --start-period=1m CMD ["curl", "--fail", "--silent", "http://127.0.0.1:8080/readyz"]
ENTRYPOINT ["countersign"]
CMD ["serve"]
