# The hub as separate services. It needs three values in a file .env: see docs/deployment.md.

x-hub: &hub
  build: .
  init: true
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  # A delivery in progress may take 20 seconds.
  stop_grace_period: 30s
  depends_on:
    postgres:
      condition: service_healthy
  environment:
    DATABASE_URL: postgres://hub:${POSTGRES_PASSWORD:?make one with openssl rand -hex 24}@postgres:5432/kyukyu
    KYUKYU_ENCRYPTION_KEYS: ${KYUKYU_ENCRYPTION_KEYS:?make one with openssl rand -base64 32}
    KYUKYU_PUBLIC_URL: ${KYUKYU_PUBLIC_URL:?give the address at which clients reach the hub}
    KYUKYU_PORT: '4000'
    KYUKYU_SUBGRAPH_URLS: >-
      directory=http://directory:4000,
      hospitals=http://hospitals:4000,
      patients=http://patients:4000,
      guidance=http://guidance:4000,
      heli=http://heli:4000,
      messaging=http://messaging:4000
    KYUKYU_TRUSTED_PROXIES: ${KYUKYU_TRUSTED_PROXIES:-}
    KYUKYU_METRICS_TOKEN: ${KYUKYU_METRICS_TOKEN:-}
    KYUKYU_OUTBOUND_ALLOW_LIST: ${KYUKYU_OUTBOUND_ALLOW_LIST:-}
  healthcheck:
    test:
      - CMD
      - node
      - -e
      - "fetch('http://127.0.0.1:' + process.env.KYUKYU_PORT + '/readyz').then((r) => process.exit(r.ok ? 0 : 1))"
    interval: 10s
    timeout: 5s
    start_period: 60s

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    # Room for two replicas of every service.
    command: [postgres, -c, max_connections=250]
    shm_size: 256mb
    environment:
      POSTGRES_USER: hub
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?make one with openssl rand -hex 24}
      POSTGRES_DB: kyukyu
      POSTGRES_INITDB_ARGS: -E UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, because a first start runs a server for a moment on its socket alone.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, hub, -d, kyukyu]
      interval: 5s
      timeout: 5s
      start_period: 60s

  directory:
    <<: *hub
    command: [serve, --only, directory]
  hospitals:
    <<: *hub
    command: [serve, --only, hospitals]
  patients:
    <<: *hub
    command: [serve, --only, patients]
  guidance:
    <<: *hub
    command: [serve, --only, guidance]
  heli:
    <<: *hub
    command: [serve, --only, heli]
  messaging:
    <<: *hub
    command: [serve, --only, messaging]
  worker:
    <<: *hub
    command: [serve, --only, worker]
  gateway:
    <<: *hub
    command: [serve, --only, gateway]
    # For a proxy on this machine, which ends TLS.
    ports: ['127.0.0.1:4000:4000']

volumes:
  postgres:
