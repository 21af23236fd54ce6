{{- with .Values.compute.autoscaling }}
{{- if eq .mode "keda" }}
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  {{- include "byway.metadata" (list $ "compute") | nindent 2 }}
spec:
  scaleTargetRef:
    name: {{ include "byway.name" $ }}-compute
  minReplicaCount: {{ .minReplicas }}
  maxReplicaCount: {{ .maxReplicas }}
  triggers:
    # Not Kafka's lag, which counts the marker that each transaction leaves on a partition as a job.
    - type: metrics-api
      metadata:
        url: http://{{ include "byway.name" $ }}-topology.{{ $.Release.Namespace }}.svc:8080/q/backlog
        valueLocation: total
        targetValue: {{ quote .lagPerWorker }}
{{- end }}
{{- end }}
