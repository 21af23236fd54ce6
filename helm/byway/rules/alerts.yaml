# Every metrics replica shows the same figures, so each rule takes one value across replicas, and never their sum.
groups:
  - name: byway
    rules:
      # Coverage counts only routers that can reach each other, so it may rise when this fires.
      - alert: BywayRoutersUnreachable
        expr: max by (namespace, network) (byway_findings{namespace=~".*", kind="unreachable"}) > 0
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: "Routers are cut off from {{ $labels.network }}"
          description: /api/v1/reports/{{ $labels.network }}/findings names them.

      - alert: BywayOverload
        expr: max by (namespace, network) (byway_findings{namespace=~".*", kind="overload"}) > 0
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.network }} is overloaded, or one failure away from it"
          description: /api/v1/reports/{{ $labels.network }}/findings names each link, its failure and the phase.

      - alert: BywayUnsafeBackup
        expr: max by (namespace, network) (byway_findings{namespace=~".*", kind="unsafe-backup"}) > 0
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "A router of {{ $labels.network }} has installed a backup that would not deliver"
          description: /api/v1/reports/{{ $labels.network }}/findings names the router and its prefixes.

      - alert: BywayCoverageDropped
        expr: |
          max by (namespace, network, scheme, protect) (
            max_over_time(byway_coverage_ratio{namespace=~".*", scheme=~"lfa|rlfa|tilfa"}[6h])
          )
          - min by (namespace, network, scheme, protect) (byway_coverage_ratio)
          > 0.01
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.network }} has lost {{ $labels.scheme }} {{ $labels.protect }} protection"
          description: >-
            {{ $value | humanizePercentage }} of all router pairs have lost it since the best of the last six hours.

      - alert: BywayOverloadAfterFailure
        expr: |
          max by (namespace, network, scheme, protect) (
            byway_peak_mlu_ratio{namespace=~".*", scheme=~"lfa|rlfa|tilfa"}
          ) > 1
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: "One {{ $labels.protect }} failure would overload {{ $labels.network }}"
          description: >-
            With {{ $labels.scheme }}, the peak MLU is {{ $value | humanizePercentage }}.

      - alert: BywayResultsStale
        expr: max by (namespace, network) (byway_report_stale{namespace=~".*"}) == 1
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "The report of {{ $labels.network }} no longer describes the network"
          description: /api/v1/reports/{{ $labels.network }}/status gives the reason.

      - alert: BywayInputIncomplete
        expr: max by (namespace, network) (byway_report_incomplete{namespace=~".*"}) == 1
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "The report of {{ $labels.network }} is of only a part of the network"
          description: Load a whole dump. /api/v1/reports/{{ $labels.network }} gives the reasons.

      # Where the report is whole, only an audit gives this finding.
      - alert: BywayAuditIncomplete
        expr: |
          max by (namespace, network) (byway_findings{namespace=~".*", kind="incomplete"}) > 0
          unless on (namespace, network) byway_report_incomplete == 1
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "Route tables of {{ $labels.network }} could not be audited"
          description: An unsafe backup may go unseen. /api/v1/reports/{{ $labels.network }}/findings gives the reasons.

      # watch reads the rates every 5 minutes, or every hour with --peak. A report on old traffic is not stale.
      - alert: BywayTrafficOutdated
        expr: min by (namespace, network) (byway_traffic_estimate_age_seconds{namespace=~".*"}) > 3 * 3600
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: "The traffic of {{ $labels.network }} was last measured {{ $value | humanizeDuration }} ago"
          description: An overload may go unseen. The log of byway watch says why it gets no rates.

      # Without a ready metrics replica there is no series to be stale. This one is shown once a replica has read Kafka.
      - alert: BywayResultsMissing
        expr: absent(byway_dead_letters_total{namespace=~".*"})
        for: 10m
        labels:
          severity: critical
        annotations:
          summary: Prometheus gets no figures from Byway
          description: No metrics-service replica is both ready and scraped, so the other alerts cannot fire.

      # Every pod is ready then, and a report whose changes are not accepted does not lag.
      - alert: BywayWriterMissing
        expr: |
          count by (namespace) (byway_kafka_up{namespace=~".*"} == 1)
          unless on (namespace) byway_topology_leader == 1
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: Byway accepts no changes
          description: No topology-service replica writes, so reports may describe networks as they were.

      - alert: BywayTopicUnsafe
        expr: max by (namespace, topic, setting) (byway_topic_problem{namespace=~".*", severity="unsafe"}) == 1
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "Byway refuses writes because of the topic {{ $labels.topic }} ({{ $labels.setting }})"
          description: Kafka could lose or reorder what Byway stores. The log and each refusal say what to set.

      - alert: BywayStoreFragile
        expr: max by (namespace, setting) (byway_topic_problem{namespace=~".*", severity="fragile"}) == 1
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: "The loss of one broker could lose Byway's data ({{ $labels.setting }})"
          description: Give its compacted topics three replicas and min.insync.replicas=2. The log names them.

      # Not increase(): a replica that restarts counts only the letters that are still kept, which would look like a reset.
      - alert: BywayDeadLetters
        expr: |
          max by (namespace) (
            byway_dead_letters_total{namespace=~".*"} - min_over_time(byway_dead_letters_total[15m])
          ) > 0
        labels:
          severity: warning
        annotations:
          summary: Byway has parked a record, job or ConfigMap that it could not use
          description: A network may lack a change. /api/v1/dead-letters gives the reasons.
