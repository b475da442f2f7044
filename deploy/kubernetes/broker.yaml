# One node. To use a cluster, leave this file out and put its address in secrets/broker.
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: broker}
spec:
  serviceName: broker
  selector:
    matchLabels: {app: broker}
  template:
    metadata:
      labels: {app: broker}
    spec:
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        fsGroup: 999
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: broker
          image: rabbitmq:3.13
          readinessProbe: {tcpSocket: {port: 5672}}
          resources: {requests: {cpu: 250m, memory: 512Mi}}
          securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: data, mountPath: /var/lib/rabbitmq/mnesia}
            - {name: user, mountPath: /etc/rabbitmq/conf.d/20-user.conf, subPath: broker-user.conf, readOnly: true}
      volumes:
        - {name: user, secret: {secretName: secrets}}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 5Gi}}}
---
apiVersion: v1
kind: Service
metadata: {name: broker}
spec:
  clusterIP: None
  selector: {app: broker}
  ports: [{name: amqp, port: 5672}]
