{{- if .Values.autoscaling.enabled }}
{{- $part := list . "worker" }}
{{- if gt (int .Values.autoscaling.minWorkers) (int .Values.autoscaling.maxWorkers) }}
{{- fail "`autoscaling.minWorkers` is more than `autoscaling.maxWorkers`." }}
{{- end -}}
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  {{- include "openstope.metadata" $part | nindent 2 }}
spec:
  scaleTargetRef:
    name: {{ include "openstope.name" $part }}
  minReplicaCount: {{ .Values.autoscaling.minWorkers }}
  maxReplicaCount: {{ .Values.autoscaling.maxWorkers }}
  advanced:
    # A slot for each job. By the queue alone, workers would be stopped as soon as they had taken the last job.
    scalingModifiers:
      formula: queued + running
      target: {{ quote .Values.worker.slots }}
      metricType: AverageValue
    horizontalPodAutoscalerConfig:
      behavior:
        scaleDown:
          stabilizationWindowSeconds: {{ .Values.autoscaling.scaleDownSeconds }}
  triggers:
    {{- range list "queued" "running" }}
    - name: {{ . }}
      type: metrics-api
      metadata:
        url: http://{{ include "openstope.name" (list $ "api") }}.{{ $.Release.Namespace }}.svc/metrics
        format: prometheus
        valueLocation: openstope_jobs{state="{{ . }}"}
        targetValue: {{ quote $.Values.worker.slots }}
    {{- end }}
{{- end }}
