# deploy/make-secrets && kubectl apply -k deploy      See docs/operations.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: cdm

resources:
  - kubernetes/namespace.yaml
  - kubernetes/database.yaml
  - kubernetes/broker.yaml
  - kubernetes/telemetry.yaml
  - kubernetes/assessments.yaml
  - kubernetes/calculation.yaml
  - kubernetes/rules.yaml
  - kubernetes/reporting.yaml
  - kubernetes/back-office.yaml

# Put the registry that you pushed the images to in place of registry.example.
images:
  - {name: cdm/services, newName: registry.example/cdm/services}
  - {name: cdm/reporting, newName: registry.example/cdm/reporting}

configMapGenerator:
  - name: collector
    files: [collector.yaml]
  # Every service gets these. Add any other from docs/configuration.md.
  - name: settings
    literals:
      - CDM_ASSESSMENTS_URL=dns:///assessments:5001
      - CDM_CALCULATION_URL=dns:///calculation:5001
      - CDM_RULES_URL=dns:///rules:5001
      - CDM_REPORTING_URL=dns:///reporting:5001
      - CDM_REST_URL=http://api:5000
      - CDM_WORKERS=4
      - OTEL_EXPORTER_OTLP_ENDPOINT=http://collector:4317

secretGenerator:
  - name: secrets
    files:
      - secrets/auth-key
      - secrets/service-key
      - secrets/signing-key
      - secrets/database
      - secrets/database-password
      - secrets/broker
      - secrets/broker-user.conf
