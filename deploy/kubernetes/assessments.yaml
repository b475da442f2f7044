apiVersion: apps/v1
kind: Deployment
metadata: {name: assessments}
spec:
  replicas: 2
  selector:
    matchLabels: {app: assessments}
  template:
    metadata:
      labels: {app: assessments}
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: assessments
          image: cdm/services:1.0.0
          args: [Cdm.Assessments.dll]
          envFrom:
            - configMapRef: {name: settings}
          env:
            - {name: CDM_SERVICE_KEY_FILE, value: /secrets/service-key}
            - {name: CDM_BROKER_FILE, value: /secrets/broker}
            - {name: CDM_DATABASE_FILE, value: /secrets/database}
            - {name: CDM_AUTH_KEY_FILE, value: /secrets/auth-key}
            - {name: CDM_SIGNING_KEY_FILE, value: /secrets/signing-key}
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
              - {key: database, path: database}
              - {key: auth-key, path: auth-key}
              - {key: signing-key, path: signing-key}
---
# Headless, so that a caller finds every pod and calls them in turn.
apiVersion: v1
kind: Service
metadata: {name: assessments}
spec:
  clusterIP: None
  selector: {app: assessments}
  ports: [{name: grpc, port: 5001}]
---
# One address for REST, and for a gRPC ingress.
apiVersion: v1
kind: Service
metadata: {name: api}
spec:
  selector: {app: assessments}
  ports:
    - {name: http, port: 5000}
    - {name: grpc, port: 5001, appProtocol: kubernetes.io/h2c}
