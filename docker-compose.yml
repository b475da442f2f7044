# deploy/make-secrets && docker compose up --build      See docs/operations.md.

x-service: &service
  image: cdm/services:1.0.0
  build: {context: ., dockerfile: deploy/Dockerfile, target: services}
  restart: unless-stopped
  stop_grace_period: 20s
  read_only: true
  # Uploads wait here, and may be too large for memory.
  volumes: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  healthcheck:
    test: [CMD, curl, -fsS, "http://127.0.0.1:5000/health/ready"]
    interval: 10s
    timeout: 5s
    start_period: 90s

x-settings: &settings
  CDM_SERVICE_KEY_FILE: /run/secrets/service-key
  CDM_ASSESSMENTS_URL: dns:///assessments:5001
  OTEL_EXPORTER_OTLP_ENDPOINT: http://collector:4317

x-worker: &worker
  <<: *service
  environment:
    <<: *settings
    CDM_BROKER_FILE: /run/secrets/broker
  secrets: [service-key, broker]
  depends_on:
    broker: {condition: service_healthy}

services:
  assessments:
    <<: *service
    command: [Cdm.Assessments.dll]
    environment:
      <<: *settings
      CDM_DATABASE_FILE: /run/secrets/database
      CDM_BROKER_FILE: /run/secrets/broker
      CDM_AUTH_KEY_FILE: /run/secrets/auth-key
      CDM_SIGNING_KEY_FILE: /run/secrets/signing-key
      CDM_CALCULATION_URL: dns:///calculation:5001
      CDM_RULES_URL: dns:///rules:5001
      CDM_REPORTING_URL: dns:///reporting:5001
      CDM_AUTH_ISSUER: ${CDM_AUTH_ISSUER:-}
      CDM_DEFAULT_VERIFIER: ${CDM_DEFAULT_VERIFIER:-}
      CDM_REGISTRY_NAME: ${CDM_REGISTRY_NAME:-}
      CDM_REVIEW: ${CDM_REVIEW:-}
    secrets: [service-key, broker, database, auth-key, signing-key]
    ports: ["127.0.0.1:5001:5001"]
    depends_on:
      database: {condition: service_healthy}
      broker: {condition: service_healthy}

  calculation:
    <<: *worker
    command: [Cdm.Calculation.dll]

  rules:
    <<: *worker
    command: [Cdm.Rules.dll]

  reporting:
    <<: *worker
    image: cdm/reporting:1.0.0
    build: {context: ., dockerfile: deploy/Dockerfile, target: reporting}
    command: [Cdm.Reporting.dll]

  back-office:
    <<: *service
    command: [Cdm.BackOffice.dll]
    environment:
      <<: *settings
      CDM_REST_URL: http://assessments:5000
      CDM_AUTH_ISSUER: ${CDM_AUTH_ISSUER:-}
      CDM_OIDC_CLIENT_ID: ${CDM_OIDC_CLIENT_ID:-}
      CDM_PUBLIC_URL: ${CDM_PUBLIC_URL:-}
    secrets: [service-key]
    ports: ["127.0.0.1:5000:5000"]
    depends_on:
      assessments: {condition: service_healthy}

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: cdm
      POSTGRES_PASSWORD_FILE: /run/secrets/database-password
    secrets: [database-password]
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, cdm]
      interval: 5s
      start_period: 60s

  broker:
    image: rabbitmq:3.13
    restart: unless-stopped
    # RabbitMQ keeps its data under its host's name.
    hostname: broker
    user: rabbitmq
    secrets:
      - {source: broker-user.conf, target: /etc/rabbitmq/conf.d/20-user.conf}
    volumes: ["broker:/var/lib/rabbitmq"]
    healthcheck:
      test: [CMD, rabbitmq-diagnostics, -q, check_port_connectivity]
      interval: 15s
      timeout: 15s
      start_period: 90s

  # Its image has no program that could run a health check.
  collector:
    image: otel/opentelemetry-collector-contrib:0.111.0
    restart: unless-stopped
    volumes: ["./deploy/collector.yaml:/etc/otelcol-contrib/config.yaml:ro"]
    ports: ["127.0.0.1:8889:8889"]

  traces:
    image: jaegertracing/all-in-one:1.62.0
    restart: unless-stopped
    environment:
      MEMORY_MAX_TRACES: "20000"
    ports: ["127.0.0.1:16686:16686"]
    healthcheck:
      test: [CMD, wget, -q, --spider, "http://127.0.0.1:14269/"]
      interval: 15s

secrets:
  auth-key: {file: deploy/secrets/auth-key}
  service-key: {file: deploy/secrets/service-key}
  signing-key: {file: deploy/secrets/signing-key}
  database: {file: deploy/secrets/database}
  database-password: {file: deploy/secrets/database-password}
  broker: {file: deploy/secrets/broker}
  broker-user.conf: {file: deploy/secrets/broker-user.conf}

volumes:
  database:
  broker:
