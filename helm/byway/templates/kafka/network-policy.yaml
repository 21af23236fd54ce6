{{- if and (eq .Values.kafka.mode "trial") .Values.networkPolicy.enabled }}
# The trial broker has no authentication, so this is all that keeps other pods from writing to it.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "byway.metadata" (list . "kafka") | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "byway.selector" (list . "kafka") | nindent 6 }}
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{port: 9092}]
      from:
        - podSelector:
            matchLabels:
              {{- include "byway.release" . | nindent 14 }}
        {{- with .Values.networkPolicy.kafkaClients }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
  egress:
    {{- include "byway.dns" $ | nindent 4 }}
{{- end }}
