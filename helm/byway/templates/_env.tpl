{{/* Takes (list ROOT COMPONENT). Keeps only the last of each name, since Helm 4 refuses a name that is repeated. */}}
{{- define "byway.env" -}}
{{- $root := first . }}
{{- $all := concat
      (list (dict "name" "JDK_JAVA_OPTIONS" "value" $root.Values.javaOptions))
      (include "byway.env.kafka" $root | fromYamlArray)
      (include "byway.env.access" . | fromYamlArray)
      (include (print "byway.env." (last .)) $root | fromYamlArray)
      $root.Values.extraEnv
      (index $root.Values (last .)).extraEnv }}
{{- $kept := list }}
{{- $seen := dict }}
{{- range reverse $all }}
{{- if not (hasKey $seen .name) }}
{{- $_ := set $seen .name true }}
{{- $kept = prepend $kept . }}
{{- end }}
{{- end }}
{{- toYaml $kept }}
{{- end }}

{{/* Takes (list VARIABLE SECRET KEY). */}}
{{- define "byway.env.secret" -}}
- name: {{ index . 0 }}
  valueFrom:
    secretKeyRef: {name: {{ index . 1 | quote }}, key: {{ index . 2 }}}
{{- end }}

{{- define "byway.env.kafka" -}}
{{- $kafka := include "byway.kafka" . | fromYaml -}}
{{ include "byway.env.client" (list "" $kafka) }}
- {name: BYWAY_TOPICS_PARTITIONS, value: {{ include "byway.partitions" . | quote }}}
{{- with $kafka.replication }}
- {name: BYWAY_TOPICS_REPLICATION, value: {{ quote . }}}
{{- end }}
{{- end }}

{{/* Takes (list PREFIX KAFKA), the second in the shape of kafka.external. */}}
{{- define "byway.env.client" -}}
{{- $prefix := first . }}
{{- $kafka := last . -}}
- {name: {{ $prefix }}KAFKA_BOOTSTRAP_SERVERS, value: {{ quote $kafka.bootstrapServers }}}
- name: {{ $prefix }}KAFKA_SECURITY_PROTOCOL
  value: {{ if $kafka.sasl.mechanism }}SASL_{{ end }}{{ if $kafka.tls.enabled }}SSL{{ else }}PLAINTEXT{{ end }}
{{- with $kafka.tls.caSecret }}
- {name: {{ $prefix }}KAFKA_SSL_TRUSTSTORE_TYPE, value: PEM}
{{ include "byway.env.secret" (list (print $prefix "KAFKA_SSL_TRUSTSTORE_CERTIFICATES") . "ca.crt") }}
{{- end }}
{{- with $kafka.tls.clientSecret }}
- {name: {{ $prefix }}KAFKA_SSL_KEYSTORE_TYPE, value: PEM}
{{ include "byway.env.secret" (list (print $prefix "KAFKA_SSL_KEYSTORE_CERTIFICATE_CHAIN") . "tls.crt") }}
{{ include "byway.env.secret" (list (print $prefix "KAFKA_SSL_KEYSTORE_KEY") . "tls.key") }}
{{- end }}
{{- with $kafka.sasl.mechanism }}
- {name: {{ $prefix }}KAFKA_SASL_MECHANISM, value: {{ . }}}
{{ include "byway.env.secret" (list (print $prefix "SASL_PASSWORD") $kafka.sasl.passwordSecret "password") }}
- name: {{ $prefix }}KAFKA_SASL_JAAS_CONFIG
  value: >-
    org.apache.kafka.common.security.{{ eq . "PLAIN" | ternary "plain.PlainLoginModule" "scram.ScramLoginModule" }}
    required username="{{ $kafka.sasl.username }}" password="$({{ $prefix }}SASL_PASSWORD)";
{{- end }}
{{- end }}

{{/* Takes (list ROOT COMPONENT). A worker has no route that writes, so it is not given the write token. */}}
{{- define "byway.env.access" -}}
{{- $root := first . }}
{{- $auth := $root.Values.auth }}
{{- $secret := include "byway.tokenSecret" $root }}
{{- $service := printf "%s-%s" (include "byway.name" $root) (last .) }}
{{- $namespaced := printf "%s.%s" $service $root.Release.Namespace }}
{{- $hosts := list $root.Values.ingress.host $service $namespaced (print $namespaced ".svc") (print $namespaced ".svc.cluster.local") -}}
- {name: BYWAY_ACCESS_HOSTS, value: {{ concat $hosts $auth.hosts | join "," | quote }}}
- name: BYWAY_ACCESS_ANONYMOUS
  value: {{ if not $auth.enabled }}write{{ else if $auth.anonymousRead }}read{{ else }}none{{ end }}
{{- if $auth.enabled }}
{{ include "byway.env.secret" (list "BYWAY_ACCESS_READ_TOKENS" $secret "read") }}
{{- if ne (last .) "compute" }}
{{ include "byway.env.secret" (list "BYWAY_ACCESS_WRITE_TOKENS" $secret "write") }}
{{- with $auth.oidc }}
{{- if .issuer }}
- {name: BYWAY_ACCESS_OIDC_ISSUER, value: {{ quote .issuer }}}
- {name: BYWAY_ACCESS_OIDC_AUDIENCE, value: {{ quote .audience }}}
- {name: BYWAY_ACCESS_OIDC_ROLES_CLAIM, value: {{ quote .rolesClaim }}}
- {name: BYWAY_ACCESS_OIDC_READ_ROLE, value: {{ quote .readRole }}}
- {name: BYWAY_ACCESS_OIDC_WRITE_ROLE, value: {{ quote .writeRole }}}
{{- end }}
{{- end }}
{{- end }}
{{- else if or $auth.oidc.issuer $auth.existingSecret }}
{{- fail "auth.enabled is false, so auth.oidc.issuer and auth.existingSecret would be ignored" }}
{{- end }}
{{- end }}

{{- define "byway.env.topology" -}}
- {name: BYWAY_KUBERNETES_LEASE, value: {{ include "byway.name" . }}-topology}
- {name: BYWAY_KUBERNETES_LEASE_SECONDS, value: {{ quote .Values.topology.leaseSeconds }}}
- {name: BYWAY_KUBERNETES_CONFIG_MAPS, value: {{ quote .Values.topology.configMaps }}}
- name: BYWAY_KUBERNETES_POD_NAME
  valueFrom:
    fieldRef: {fieldPath: metadata.name}
- name: BYWAY_KUBERNETES_POD_IP
  valueFrom:
    fieldRef: {fieldPath: status.podIP}
{{- with .Values.topology.gobmpKafka }}
{{- if or .bootstrapServers .tls.enabled .sasl.mechanism }}
{{- include "byway.kafka.check" (list "topology.gobmpKafka" .) }}
{{ include "byway.env.client" (list "BYWAY_BGPLS_" .) }}
{{- end }}
{{- end }}
{{- end }}

{{- define "byway.env.compute" -}}
- {name: BYWAY_WORKER_THREADS, value: {{ quote .Values.compute.threads }}}
{{- end }}

{{- define "byway.env.metrics" -}}
{{- end }}
