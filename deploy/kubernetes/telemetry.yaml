apiVersion: apps/v1
kind: Deployment
metadata: {name: collector}
spec:
  selector:
    matchLabels: {app: collector}
  template:
    metadata:
      labels: {app: collector}
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, runAsUser: 10001, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: collector
          image: otel/opentelemetry-collector-contrib:0.111.0
          livenessProbe: {httpGet: {path: /, port: 13133}, initialDelaySeconds: 15}
          readinessProbe: {httpGet: {path: /, port: 13133}}
          resources: {requests: {cpu: 100m, memory: 128Mi}, limits: {memory: 512Mi}}
          securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: settings, mountPath: /etc/otelcol-contrib/config.yaml, subPath: collector.yaml}
      volumes:
        - {name: settings, configMap: {name: collector}}
---
apiVersion: v1
kind: Service
metadata: {name: collector}
spec:
  selector: {app: collector}
  ports: [{name: otlp, port: 4317}, {name: metrics, port: 8889}]
---
# Jaeger, which keeps the latest traces in memory.
apiVersion: apps/v1
kind: Deployment
metadata: {name: traces}
spec:
  selector:
    matchLabels: {app: traces}
  template:
    metadata:
      labels: {app: traces}
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, runAsUser: 10001, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: traces
          image: jaegertracing/all-in-one:1.62.0
          livenessProbe: {httpGet: {path: /, port: 14269}, initialDelaySeconds: 15}
          readinessProbe: {httpGet: {path: /, port: 14269}}
          resources: {requests: {cpu: 100m, memory: 128Mi}, limits: {memory: 1Gi}}
          securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          env:
            - {name: MEMORY_MAX_TRACES, value: "20000"}
---
apiVersion: v1
kind: Service
metadata: {name: traces}
spec:
  selector: {app: traces}
  ports: [{name: otlp, port: 4317}, {name: viewer, port: 16686}]
