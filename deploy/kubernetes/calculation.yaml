apiVersion: apps/v1
kind: Deployment
metadata: {name: calculation}
spec:
  replicas: 2
  selector:
    matchLabels: {app: calculation}
  template:
    metadata:
      labels: {app: calculation}
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: calculation
          image: cdm/services:1.0.0
          args: [Cdm.Calculation.dll]
          envFrom:
            - configMapRef: {name: settings}
          env:
            - {name: CDM_SERVICE_KEY_FILE, value: /secrets/service-key}
            - {name: CDM_BROKER_FILE, value: /secrets/broker}
          startupProbe: {httpGet: {path: /health/live, port: 5000}, periodSeconds: 2, failureThreshold: 150}
          livenessProbe: {httpGet: {path: /health/live, port: 5000}, timeoutSeconds: 5}
          readinessProbe: {httpGet: {path: /health/ready, port: 5000}, timeoutSeconds: 5}
          resources: {requests: {cpu: 250m, memory: 256Mi}, limits: {memory: 2Gi}}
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
metadata: {name: calculation}
spec:
  clusterIP: None
  selector: {app: calculation}
  ports: [{name: grpc, port: 5001}]
