apiVersion: v1
kind: Namespace
metadata:
  name: cdm
  labels: {pod-security.kubernetes.io/enforce: restricted}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: only-from-this-namespace}
spec:
  podSelector: {}
  ingress:
    - from: [{podSelector: {}}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: front-doors}
spec:
  podSelector:
    matchExpressions: [{key: app, operator: In, values: [assessments, back-office]}]
  ingress:
    - ports: [{port: 5000}, {port: 5001}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: metrics}
spec:
  podSelector:
    matchLabels: {app: collector}
  ingress:
    - ports: [{port: 8889}]
