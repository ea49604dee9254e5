{{- $part := list . "worker" -}}
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "openstope.metadata" $part | nindent 2 }}
spec:
  {{- if not .Values.autoscaling.enabled }}
  replicas: {{ .Values.worker.replicas }}
  {{- end }}
  selector:
    matchLabels:
      {{- include "openstope.selector" $part | nindent 6 }}
  template:
    {{- include "openstope.pod" $part | nindent 4 }}
          args: [worker]
          # Not for liveness: it fails while the database or the broker is down, which no restart would mend.
          readinessProbe:
            exec:
              command: [openstope, ping]
            periodSeconds: 30
            timeoutSeconds: 25
