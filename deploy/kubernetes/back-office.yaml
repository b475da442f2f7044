apiVersion: apps/v1
kind: Deployment
metadata: {name: back-office}
spec:
  replicas: 2
  selector:
    matchLabels: {app: back-office}
  template:
    metadata:
      labels: {app: back-office}
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: back-office
          image: cdm/services:1.0.0
          args: [Cdm.BackOffice.dll]
          envFrom:
            - configMapRef: {name: settings}
          env:
            - {name: CDM_SERVICE_KEY_FILE, value: /secrets/service-key}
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
---
# The pages, and REST under /v1. Point your ingress here.
apiVersion: v1
kind: Service
metadata: {name: back-office}
spec:
  selector: {app: back-office}
  ports: [{name: http, port: 5000}]
