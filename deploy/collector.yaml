# The OpenTelemetry collector: traces go to Jaeger, and metrics wait for Prometheus.
receivers:
  otlp:
    protocols:
      grpc: {endpoint: "0.0.0.0:4317"}

processors:
  memory_limiter: {check_interval: 1s, limit_mib: 400}
  batch: {}

exporters:
  otlp:
    endpoint: traces:4317
    tls: {insecure: true}
  prometheus: {endpoint: "0.0.0.0:8889"}
  # Each container writes the same entries to standard error. Name your log store here to keep them.
  nop: {}

extensions:
  health_check: {endpoint: "0.0.0.0:13133"}

service:
  extensions: [health_check]
  pipelines:
    traces: {receivers: [otlp], processors: [memory_limiter, batch], exporters: [otlp]}
    metrics: {receivers: [otlp], processors: [memory_limiter, batch], exporters: [prometheus]}
    logs: {receivers: [otlp], exporters: [nop]}
