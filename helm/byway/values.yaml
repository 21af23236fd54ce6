# docs/deployment.md explains these. values.schema.json refuses any that is misspelt.

# Replaces RELEASE-byway as the prefix of every resource's name.
fullnameOverride: ""

image:
  # Each service is REPOSITORY/NAME-service. The default is what the Maven build tags.
  repository: localhost/byway
  # Default: the chart's appVersion.
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

auth:
  # False lets anyone who can reach Byway read and write.
  enabled: true
  # A Secret with the keys "read" and "write", each one token or several with commas. Empty: the chart makes one.
  existingSecret: ""
  # True lets anyone read without a token.
  anonymousRead: false
  # Names that Byway is reached by without a token, beside the Ingress's and the Services'.
  hosts: []
  oidc:
    # Setting it accepts this issuer's tokens as well as the Secret's.
    issuer: ""
    audience: byway
    rolesClaim: groups
    readRole: byway-read
    writeRole: byway-write

ingress:
  enabled: true
  className: ""
  host: byway.localhost
  # A Secret of type kubernetes.io/tls. Without it tokens cross the network in the clear.
  tlsSecret: ""
  annotations:
    nginx.ingress.kubernetes.io/proxy-body-size: 256m
    nginx.ingress.kubernetes.io/proxy-read-timeout: "120"

# A Gateway API route for ingress.host, beside the Ingress or in its place.
httpRoute:
  enabled: false
  # Such as [{name: public, namespace: gateways}]. TLS is the Gateway's.
  parentRefs: []
  annotations: {}

topology:
  replicas: 2
  # Load networks from this namespace's ConfigMaps with the label byway.io/network.
  configMaps: true
  # How long writes can be refused after the leader dies.
  leaseSeconds: 15
  # gobmp's Kafka, where that is not Byway's. The fields are those of kafka.external.
  gobmpKafka:
    bootstrapServers: ""
    tls: {enabled: false, caSecret: "", clientSecret: ""}
    sasl: {mechanism: "", username: "", passwordSecret: ""}
  resources:
    requests: {cpu: 250m, memory: 1Gi}
    limits: {memory: 1Gi}
  extraEnv: []
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}

compute:
  # Used where autoscaling.mode is none.
  replicas: 2
  # The engine's threads for each job; a study takes half. Without a CPU limit the JVM would count the whole node's cores.
  threads: 2
  autoscaling:
    # none, keda (on the jobs that wait) or hpa (on CPU).
    mode: none
    minReplicas: 2
    maxReplicas: 12
    # keda: the waiting jobs for each worker.
    lagPerWorker: 4
    # hpa: the share of the CPU request, in percent.
    cpuPercent: 70
  resources:
    requests: {cpu: 500m, memory: 2Gi}
    limits: {memory: 2Gi}
  extraEnv: []
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}

metrics:
  replicas: 2
  resources:
    requests: {cpu: 250m, memory: 1Gi}
    limits: {memory: 1Gi}
  extraEnv: []
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}

# For all three services.
javaOptions: -XX:MaxRAMPercentage=70
extraEnv: []
# Such as a trust store for an OIDC issuer with a private authority.
extraVolumes: []
extraVolumeMounts: []
podSecurityContext:
  runAsNonRoot: true
  runAsUser: 1000
  runAsGroup: 1000
  fsGroup: 1000
  seccompProfile: {type: RuntimeDefault}

kafka:
  # trial (one node, in this chart), external or strimzi.
  mode: trial
  # Of the job topics. It is raised to the most workers that there can be.
  partitions: 12
  trial:
    image: apache/kafka:4.1.2
    storage: 8Gi
    storageClass: ""
    resources:
      requests: {cpu: 250m, memory: 1Gi}
      limits: {memory: 1Gi}
  external:
    # host:port, with commas.
    bootstrapServers: ""
    # Replicas of each new topic; 0 is the brokers' default.
    replication: 0
    tls:
      enabled: false
      # A Secret with the key ca.crt, where the brokers' authority is not a public one.
      caSecret: ""
      # A Secret with tls.crt and tls.key (PKCS #8), for mutual TLS.
      clientSecret: ""
    sasl:
      # PLAIN, SCRAM-SHA-256 or SCRAM-SHA-512; empty for none.
      mechanism: ""
      username: ""
      # A Secret with the key "password".
      passwordSecret: ""
  strimzi:
    # Fixed at install: every node is a controller, and Strimzi cannot scale those.
    replicas: 3
    storage: 20Gi
    storageClass: ""
    resources:
      requests: {cpu: 500m, memory: 2Gi}
      limits: {memory: 2Gi}

networkPolicy:
  enabled: true
  # Peers that may reach the HTTP ports, such as the ingress controller and Prometheus. Empty: any.
  clients: []
  # Peers that may reach the trial Kafka, such as telemetry producers. Byway's pods always may.
  kafkaClients: []
  # It may ask the topology service for the backlog.
  kedaNamespace: keda
  apiServerPorts: [443, 6443, 8443]
  # Egress rules to add, such as for brokers that advertise other ports than the bootstrap's.
  extraEgress: []

monitoring:
  serviceMonitor:
    enabled: false
    labels: {}
    interval: 15s
    # The key of the token Secret that Prometheus sends. It must hold a single token.
    tokenKey: read
  alerts:
    enabled: false
    labels: {}
    # A pattern for the schemes that your routers run. The others' coverage and load raise no alert.
    schemes: lfa|rlfa|tilfa
  dashboards:
    # A ConfigMap for Grafana's dashboard sidecar.
    enabled: true
    labels: {grafana_dashboard: "1"}
    annotations: {}

test:
  image: curlimages/curl:8.11.1
