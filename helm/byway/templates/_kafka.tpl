{{/* How to reach Kafka in any mode, in the shape of kafka.external. Read it with fromYaml. */}}
{{- define "byway.kafka" -}}
{{- $name := include "byway.name" . }}
{{- if eq .Values.kafka.mode "trial" }}
bootstrapServers: {{ $name }}-kafka.{{ .Release.Namespace }}.svc:9092
tls: {}
sasl: {}
{{- else if eq .Values.kafka.mode "strimzi" }}
bootstrapServers: {{ $name }}-kafka-bootstrap.{{ .Release.Namespace }}.svc:9093
tls: {enabled: true, caSecret: {{ $name }}-cluster-ca-cert}
sasl: {mechanism: SCRAM-SHA-512, username: {{ $name }}-services, passwordSecret: {{ $name }}-services}
{{- else }}
{{- with .Values.kafka.external }}
{{- if not .bootstrapServers }}
{{- fail "kafka.mode external needs kafka.external.bootstrapServers" }}
{{- end }}
{{- include "byway.kafka.check" (list "kafka.external" .) }}
{{ toYaml . }}
{{- end }}
{{- end }}
{{- end }}

{{/* Takes (list NAME KAFKA), and refuses what cannot work. */}}
{{- define "byway.kafka.check" -}}
{{- $name := first . }}
{{- with last . }}
{{- if not .bootstrapServers }}
{{- fail (print $name " needs bootstrapServers") }}
{{- end }}
{{- if and (or .sasl.mechanism .sasl.username .sasl.passwordSecret) (not (and .sasl.mechanism .sasl.username .sasl.passwordSecret)) }}
{{- fail (print $name ".sasl needs all of mechanism, username and passwordSecret") }}
{{- end }}
{{- if and (or .tls.caSecret .tls.clientSecret) (not .tls.enabled) }}
{{- fail (print $name ".tls has a Secret, but is not enabled") }}
{{- end }}
{{- end }}
{{- end }}

{{/* A worker without a partition would get no job. */}}
{{- define "byway.partitions" -}}
{{- $scaling := .Values.compute.autoscaling }}
{{- if gt (int $scaling.minReplicas) (int $scaling.maxReplicas) | and (ne $scaling.mode "none") }}
{{- fail "compute.autoscaling.minReplicas is above maxReplicas" }}
{{- end }}
{{- max .Values.kafka.partitions (eq $scaling.mode "none" | ternary .Values.compute.replicas $scaling.maxReplicas) }}
{{- end }}
