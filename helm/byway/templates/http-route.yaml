{{- with .Values.httpRoute }}
{{- if .enabled }}
{{- if not .parentRefs }}
{{- fail "httpRoute needs httpRoute.parentRefs, to name its Gateway" }}
{{- end }}
apiVersion: gateway.networking.k8s.io/v1
kind: HTTPRoute
metadata:
  {{- include "byway.metadata" (list $ "route") | nindent 2 }}
  annotations: {{ toJson .annotations }}
spec:
  parentRefs: {{ toJson .parentRefs }}
  hostnames: [{{ quote $.Values.ingress.host }}]
  rules:
    {{- range list (list "/api/v1/networks" "topology") (list "/" "metrics") }}
    - matches:
        - path: {type: PathPrefix, value: {{ first . }}}
      backendRefs:
        - {name: {{ include "byway.name" $ }}-{{ last . }}, port: 8080}
      # A request may wait a minute for a report, and some gateways give up after 15 seconds.
      timeouts: {request: 120s}
    {{- end }}
{{- end }}
{{- end }}
