# Production on an existing Kafka with TLS and SASL, with OIDC, KEDA and the Prometheus operator.
image:
  repository: registry.example.net/byway
  pullSecrets: [registry]
auth:
  existingSecret: byway-access
  oidc:
    issuer: https://sso.example.net/realms/noc
    rolesClaim: realm_access.roles
ingress:
  className: nginx
  host: byway.example.net
  tlsSecret: byway-tls
httpRoute:
  enabled: true
  parentRefs: [{name: public, namespace: gateways}]
compute:
  autoscaling: {mode: keda, maxReplicas: 16}
  nodeSelector: {pool: compute}
  tolerations:
    - {key: dedicated, operator: Exists}
kafka:
  mode: external
  external:
    bootstrapServers: kafka-1.example.net:9093,kafka-2.example.net:9093
    tls: {enabled: true, caSecret: kafka-ca, clientSecret: kafka-client}
    sasl: {mechanism: SCRAM-SHA-512, username: byway, passwordSecret: kafka-user}
networkPolicy:
  clients:
    - namespaceSelector:
        matchExpressions:
          - {key: kubernetes.io/metadata.name, operator: In, values: [ingress-nginx, monitoring]}
  extraEgress:
    - ports: [{port: 9094}]
monitoring:
  serviceMonitor:
    enabled: true
    labels: {release: kube-prometheus-stack}
  alerts:
    enabled: true
    labels: {release: kube-prometheus-stack}
    schemes: tilfa
