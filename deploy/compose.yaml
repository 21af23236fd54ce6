# Byway with Kafka, Prometheus and Grafana, on this machine's loopback. See docs/deployment.md.
name: byway

x-service: &service
  depends_on:
    kafka: {condition: service_healthy}
  environment:
    JDK_JAVA_OPTIONS: -XX:MaxRAMPercentage=70
    KAFKA_BOOTSTRAP_SERVERS: kafka:9092
    BYWAY_ACCESS_ANONYMOUS: read
    BYWAY_ACCESS_WRITE_TOKENS: ${BYWAY_TOKEN:?set BYWAY_TOKEN to a secret, which writes will need}
  healthcheck:
    test:
      - CMD
      - bash
      - -c
      - >-
        exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /q/health HTTP/1.0\r\nHost: localhost\r\n\r\n' >&3 && head -1 <&3 | grep -q ' 200 '
    interval: 3s
    timeout: 5s
    start_period: 3m
  mem_limit: 2g
  read_only: true
  # Native libraries are unpacked there, and Docker's default forbids running them.
  tmpfs: ["/tmp:exec,mode=1777"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped

services:
  kafka:
    image: apache/kafka:4.1.2
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://127.0.0.1:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@127.0.0.1:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
    healthcheck:
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/9092"]
      interval: 3s
      retries: 40
    volumes: ["kafka:/var/lib/kafka/data"]
    restart: unless-stopped

  # One only: outside Kubernetes there is no election.
  topology:
    <<: *service
    image: localhost/byway/topology-service:0.1.0

  compute:
    <<: *service
    image: localhost/byway/compute-service:0.1.0
    deploy: {replicas: 2}

  metrics:
    <<: *service
    image: localhost/byway/metrics-service:0.1.0

  gateway:
    image: nginxinc/nginx-unprivileged:1.28-alpine
    depends_on:
      topology: {condition: service_healthy}
      compute: {condition: service_healthy}
      metrics: {condition: service_healthy}
    healthcheck:
      test: [CMD, wget, -qO, /dev/null, "http://127.0.0.1:8080/q/health/ready"]
      interval: 3s
      start_period: 30s
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["./gateway.conf:/etc/nginx/conf.d/default.conf:ro"]
    restart: unless-stopped

  prometheus:
    image: prom/prometheus:v2.53.4
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ./prometheus/prometheus.yaml:/etc/prometheus/prometheus.yml:ro
      - ../helm/byway/rules:/etc/byway/rules:ro
      - prometheus:/prometheus
    restart: unless-stopped

  grafana:
    image: grafana/grafana:12.1.1
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_ANONYMOUS_ORG_ROLE: Viewer
      GF_SECURITY_ADMIN_PASSWORD: ${BYWAY_TOKEN}
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/byway/dashboards/byway-overview.json
    volumes:
      - ./grafana/provisioning:/etc/grafana/provisioning:ro
      - ../helm/byway/dashboards:/etc/byway/dashboards:ro
    restart: unless-stopped

volumes:
  kafka: {}
  prometheus: {}
