# promtool test rules deploy/prometheus/alerts.test.yaml
rule_files:
  - ../../helm/byway/rules/alerts.yaml
evaluation_interval: 1m
tests:
  - name: cutting a router off raises an alert although coverage improves, until it is mended
    interval: 1m
    input_series:
      - series: byway_findings{instance="a", network="core", kind="unreachable", severity="critical"}
        values: 0x4 1x4 0x5
      - series: byway_findings{instance="b", network="core", kind="unreachable", severity="critical"}
        values: 0x4 1x4 0x5
      - series: byway_coverage_ratio{network="core", scheme="tilfa", protect="link"}
        values: 0.97x4 1x4 0.97x5
    alert_rule_test:
      - {eval_time: 4m, alertname: BywayRoutersUnreachable, exp_alerts: []}
      - eval_time: 6m
        alertname: BywayRoutersUnreachable
        exp_alerts:
          - exp_labels: {severity: critical, network: core}
            exp_annotations:
              summary: Routers are cut off from core
              description: /api/v1/reports/core/findings names them.
      - {eval_time: 10m, alertname: BywayRoutersUnreachable, exp_alerts: []}

  - name: an overload and an unsafe backup raise their own alerts, and a flap or a warning none
    interval: 1m
    input_series:
      - series: byway_findings{network="core", kind="overload", severity="critical"}
        values: 3x10
      - series: byway_findings{network="core", kind="unsafe-backup", severity="critical"}
        values: 0x10
      - series: byway_findings{network="metro", kind="unsafe-backup", severity="critical"}
        values: 1x10
      - series: byway_findings{network="metro", kind="single-point-of-failure", severity="warning"}
        values: 2x10
      - series: byway_findings{network="flap", kind="overload", severity="critical"}
        values: 0x3 1x2 0x5
    alert_rule_test:
      - eval_time: 6m
        alertname: BywayOverload
        exp_alerts:
          - exp_labels: {severity: critical, network: core}
            exp_annotations:
              summary: core is overloaded, or one failure away from it
              description: /api/v1/reports/core/findings names each link, its failure and the phase.
      - eval_time: 6m
        alertname: BywayUnsafeBackup
        exp_alerts:
          - exp_labels: {severity: critical, network: metro}
            exp_annotations:
              summary: A router of metro has installed a backup that would not deliver
              description: /api/v1/reports/metro/findings names the router and its prefixes.
      - {eval_time: 6m, alertname: BywayRoutersUnreachable, exp_alerts: []}

  - name: a lasting drop in coverage raises one alert for two replicas
    interval: 1m
    input_series:
      - series: byway_coverage_ratio{instance="a", network="core", scheme="lfa", protect="link"}
        values: 0.9x9 0.8x20 0.9x10
      - series: byway_coverage_ratio{instance="b", network="core", scheme="lfa", protect="link"}
        values: 0.9x9 0.8x20 0.9x10
    alert_rule_test:
      - {eval_time: 14m, alertname: BywayCoverageDropped, exp_alerts: []}
      - eval_time: 16m
        alertname: BywayCoverageDropped
        exp_alerts:
          - exp_labels: {severity: warning, network: core, scheme: lfa, protect: link}
            exp_annotations: &dropped
              summary: core has lost lfa link protection
              description: 10% of all router pairs have lost it since the best of the last six hours.
      - {eval_time: 32m, alertname: BywayCoverageDropped, exp_alerts: []}

  - name: a drop is seen across a change of pods
    interval: 1m
    input_series:
      - series: byway_coverage_ratio{instance="old", network="core", scheme="lfa", protect="link"}
        values: 0.9x9 stale
      - series: byway_coverage_ratio{instance="new", network="core", scheme="lfa", protect="link"}
        values: _x10 0.8x20
    alert_rule_test:
      - eval_time: 20m
        alertname: BywayCoverageDropped
        exp_alerts:
          - exp_labels: {severity: warning, network: core, scheme: lfa, protect: link}
            exp_annotations: *dropped

  - name: a flap, a slight drop, a scheme that is not run and a deleted network raise nothing
    interval: 1m
    input_series:
      - series: byway_coverage_ratio{network="flap", scheme="lfa", protect="link"}
        values: 0.9x17 0.5x2 0.9x10
      - series: byway_coverage_ratio{network="slight", scheme="lfa", protect="link"}
        values: 0.9x9 0.895x20
      - series: byway_coverage_ratio{network="core", scheme="notvia", protect="link"}
        values: 0.9x9 0.5x20
      - series: byway_coverage_ratio{network="deleted", scheme="lfa", protect="link"}
        values: 0.9x9 stale
    alert_rule_test:
      - {eval_time: 20m, alertname: BywayCoverageDropped, exp_alerts: []}

  - name: a failure that would overload a link
    interval: 1m
    input_series:
      - series: byway_peak_mlu_ratio{instance="a", network="core", scheme="tilfa", protect="node"}
        values: 1.25x20
      - series: byway_peak_mlu_ratio{instance="b", network="core", scheme="tilfa", protect="node"}
        values: 1.25x20
      - series: byway_peak_mlu_ratio{instance="a", network="metro", scheme="tilfa", protect="node"}
        values: 0.6x20
      - series: byway_peak_mlu_ratio{instance="b", network="metro", scheme="tilfa", protect="node"}
        values: 0.6x20
    alert_rule_test:
      - {eval_time: 9m, alertname: BywayOverloadAfterFailure, exp_alerts: []}
      - eval_time: 11m
        alertname: BywayOverloadAfterFailure
        exp_alerts:
          - exp_labels: {severity: warning, network: core, scheme: tilfa, protect: node}
            exp_annotations:
              summary: One node failure would overload core
              description: With tilfa, the peak MLU is 125%.

  - name: one replica with a stale report is enough
    interval: 1m
    input_series:
      - series: byway_report_stale{instance="a", namespace="noc", network="core"}
        values: 0x4 1x10
      - series: byway_report_stale{instance="b", namespace="noc", network="core"}
        values: 0x15
    alert_rule_test:
      - {eval_time: 9m, alertname: BywayResultsStale, exp_alerts: []}
      - eval_time: 11m
        alertname: BywayResultsStale
        exp_alerts:
          - exp_labels: {severity: critical, namespace: noc, network: core}
            exp_annotations:
              summary: The report of core no longer describes the network
              description: /api/v1/reports/core/status gives the reason.

  - name: an incomplete input raises an alert until a whole one replaces it
    interval: 1m
    input_series:
      - series: byway_report_incomplete{instance="a", namespace="noc", network="core"}
        values: 0x4 1x9 0x5
    alert_rule_test:
      - {eval_time: 9m, alertname: BywayInputIncomplete, exp_alerts: []}
      - eval_time: 11m
        alertname: BywayInputIncomplete
        exp_alerts:
          - exp_labels: {severity: critical, namespace: noc, network: core}
            exp_annotations:
              summary: The report of core is of only a part of the network
              description: Load a whole dump. /api/v1/reports/core gives the reasons.
      - {eval_time: 16m, alertname: BywayInputIncomplete, exp_alerts: []}

  - name: an audit that is incomplete raises its own alert, and an incomplete input does not raise both
    interval: 1m
    input_series:
      - series: byway_findings{network="core", kind="incomplete", severity="critical"}
        values: 1x9 0x5
      - series: byway_report_incomplete{network="core"}
        values: 0x15
      - series: byway_findings{network="edge", kind="incomplete", severity="critical"}
        values: 1x15
      - series: byway_report_incomplete{network="edge"}
        values: 1x15
    alert_rule_test:
      - eval_time: 6m
        alertname: BywayAuditIncomplete
        exp_alerts:
          - exp_labels: {severity: critical, network: core}
            exp_annotations:
              summary: Route tables of core could not be audited
              description: An unsafe backup may go unseen. /api/v1/reports/core/findings gives the reasons.
      - {eval_time: 11m, alertname: BywayAuditIncomplete, exp_alerts: []}

  - name: traffic that is no longer measured raises an alert until it is, and hourly reads do not
    interval: 1m
    input_series:
      - series: byway_traffic_estimate_age_seconds{network="core"}
        values: 0+60x200 0+60x5
      - series: byway_traffic_estimate_age_seconds{network="hourly"}
        values: 0+60x59 0+60x59 0+60x59 0+60x59
    alert_rule_test:
      - {eval_time: 180m, alertname: BywayTrafficOutdated, exp_alerts: []}
      - eval_time: 190m
        alertname: BywayTrafficOutdated
        exp_alerts:
          - exp_labels: {severity: warning, network: core}
            exp_annotations:
              summary: The traffic of core was last measured 3h 10m 0s ago
              description: An overload may go unseen. The log of byway watch says why it gets no rates.
      - {eval_time: 202m, alertname: BywayTrafficOutdated, exp_alerts: []}

  - name: silence is an alert too
    interval: 1m
    input_series:
      - series: byway_dead_letters_total{instance="a"}
        values: 0x14 stale
    alert_rule_test:
      - {eval_time: 14m, alertname: BywayResultsMissing, exp_alerts: []}
      - eval_time: 26m
        alertname: BywayResultsMissing
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: Prometheus gets no figures from Byway
              description: No metrics-service replica is both ready and scraped, so the other alerts cannot fire.

  - name: an installation without a writer raises an alert, and a change of writer or an absent Kafka does not
    interval: 1m
    input_series:
      - series: byway_kafka_up{namespace="noc", instance="a"}
        values: 1x20
      - series: byway_topology_leader{namespace="noc", instance="a"}
        values: 1x4 0x15
      - series: byway_kafka_up{namespace="lab", instance="a"}
        values: 1x20
      - series: byway_topology_leader{namespace="lab", instance="a"}
        values: 1x4 0x15
      - series: byway_topology_leader{namespace="lab", instance="b"}
        values: 0x6 1x13
      - series: byway_kafka_up{namespace="cut-off", instance="a"}
        values: 0x20
    alert_rule_test:
      - {eval_time: 9m, alertname: BywayWriterMissing, exp_alerts: []}
      - eval_time: 11m
        alertname: BywayWriterMissing
        exp_alerts:
          - exp_labels: {severity: critical, namespace: noc}
            exp_annotations:
              summary: Byway accepts no changes
              description: No topology-service replica writes, so reports may describe networks as they were.

  - name: unsafe and fragile topics raise an alert each, and one that cannot be checked does not
    interval: 1m
    input_series:
      - series: byway_topic_problem{instance="a", topic="byway.networks", setting="cleanup.policy", severity="unsafe"}
        values: 1x20
      - series: byway_topic_problem{instance="b", topic="byway.networks", setting="cleanup.policy", severity="unsafe"}
        values: 1x20
      - series: byway_topic_problem{topic="byway.networks", setting="replication.factor", severity="fragile"}
        values: 1x20
      - series: byway_topic_problem{topic="byway.results", setting="replication.factor", severity="fragile"}
        values: 1x20
      - series: byway_topic_problem{topic="byway.jobs", setting="configs", severity="unchecked"}
        values: 1x20
    alert_rule_test:
      - eval_time: 3m
        alertname: BywayTopicUnsafe
        exp_alerts:
          - exp_labels: {severity: critical, topic: byway.networks, setting: cleanup.policy}
            exp_annotations:
              summary: Byway refuses writes because of the topic byway.networks (cleanup.policy)
              description: Kafka could lose or reorder what Byway stores. The log and each refusal say what to set.
      - eval_time: 11m
        alertname: BywayStoreFragile
        exp_alerts:
          - exp_labels: {severity: warning, setting: replication.factor}
            exp_annotations:
              summary: The loss of one broker could lose Byway's data (replication.factor)
              description: Give its compacted topics three replicas and min.insync.replicas=2. The log names them.

  - name: a new dead letter raises an alert for a quarter of an hour, and old ones and restarts do not
    interval: 1m
    input_series:
      - series: byway_dead_letters_total{instance="a"}
        values: 7x4 3x14 4x30
      - series: byway_dead_letters_total{instance="b"}
        values: _x8 3x11 4x30
    alert_rule_test:
      - {eval_time: 10m, alertname: BywayDeadLetters, exp_alerts: []}
      - eval_time: 21m
        alertname: BywayDeadLetters
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: Byway has parked a record, job or ConfigMap that it could not use
              description: A network may lack a change. /api/v1/dead-letters gives the reasons.
      - {eval_time: 40m, alertname: BywayDeadLetters, exp_alerts: []}
