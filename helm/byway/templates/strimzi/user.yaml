{{- if eq .Values.kafka.mode "strimzi" }}
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  {{- include "byway.metadata" (list . "services") | nindent 2 }}
    strimzi.io/cluster: {{ include "byway.name" . }}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      # Alter adds partitions. The last two check the settings that the data depends on, and mend them.
      - resource: {type: topic, name: byway., patternType: prefix}
        operations: [Create, Describe, Read, Write, Alter, DescribeConfigs, AlterConfigs]
      - resource: {type: topic, name: gobmp., patternType: prefix}
        operations: [Describe, Read]
      - resource: {type: group, name: byway., patternType: prefix}
        operations: [Describe, Read]
      - resource: {type: transactionalId, name: byway.topology, patternType: literal}
        operations: [Describe, Write]
{{- end }}
