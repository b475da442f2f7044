apiVersion: apps/v1
kind: Deployment
metadata: {name: rules}
spec:
  replicas: 2
  selector:
    matchLabels: {app: rules}
  template:
    metadata:
      labels: {app: rules}
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: rules
          image: cdm/services:1.0.0
          args: [Cdm.Rules.dll]
          envFrom:
            - configMapRef: {name: settings}
          env:
            - {name: CDM_SERVICE_KEY_FILE, value: /secrets/service-key}
            - {name: CDM_BROKER_FILE, value: /secrets/broker}
          startupProbe: {httpGet: {path: /health/live, port: 5000}, periodSeconds: 2, failureThreshold: 150}
          livenessProbe: {httpGet: {path: /health/live, port: 5000}, timeoutSeconds: 5}
          readinessProbe: {httpGet: {path: /health/ready, port: 5000}, timeoutSeconds: 5}
          resources: {requests: {cpu: 250m, memory: 256Mi}, limits: {memory: 1Gi}}
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: secrets, mountPath: /secrets, readOnly: true}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
        - name: secrets
          secret:
            secretName: secrets
            items:
              - {key: service-key, path: service-key}
              - {key: broker, path: broker}
---
# Headless, so that a caller finds every pod and calls them in turn.
apiVersion: v1
kind: Service
metadata: {name: rules}
spec:
  clusterIP: None
  selector: {app: rules}
  ports: [{name: grpc, port: 5001}]
