{{- $policy := .Values.networkPolicy }}
{{- if $policy.enabled }}
{{- range $component := list "topology" "compute" "metrics" }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "byway.metadata" (list $ $component) | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "byway.selector" (list $ $component) | nindent 6 }}
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{port: 8080}]
      {{- with $policy.clients }}
      from:
        - podSelector:
            matchLabels:
              {{- include "byway.release" $ | nindent 14 }}
        {{- if and (eq $component "topology") (eq $.Values.compute.autoscaling.mode "keda") }}
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: {{ quote $policy.kedaNamespace }}}
        {{- end }}
        {{- toYaml . | nindent 8 }}
      {{- end }}
  egress:
    {{- include "byway.dns" $ | nindent 4 }}
    # Kafka
    - ports:
        {{- $ports := regexReplaceAll "[^,]*:" (include "byway.kafka" $ | fromYaml).bootstrapServers "" }}
        {{- range splitList "," $ports | uniq }}
        - port: {{ . }}
        {{- end }}
      {{- if ne $.Values.kafka.mode "external" }}
      to: [{podSelector: {}}]
      {{- end }}
    {{- if eq $component "topology" }}
    {{- with $.Values.topology.gobmpKafka.bootstrapServers }}
    # gobmp's Kafka
    - ports:
        {{- range regexReplaceAll "[^,]*:" . "" | splitList "," | uniq }}
        - port: {{ . }}
        {{- end }}
    {{- end }}
    # The leader
    - ports: [{port: 8080}]
      to:
        - podSelector:
            matchLabels:
              {{- include "byway.selector" (list $ $component) | nindent 14 }}
    # The API server, which no selector can name
    - ports:
        {{- range $policy.apiServerPorts }}
        - port: {{ . }}
        {{- end }}
    {{- end }}
    {{- if and $.Values.auth.oidc.issuer (ne $component "compute") }}
    # The OIDC issuer
    - ports:
        - port: {{ (urlParse $.Values.auth.oidc.issuer).host | regexFind ":[0-9]+$" | trimPrefix ":" | default 443 }}
    {{- end }}
    {{- with $policy.extraEgress }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
{{- end }}
{{- end }}
