{{- $part := list . "api" -}}
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "openstope.metadata" $part | nindent 2 }}
spec:
  replicas: {{ .Values.api.replicas }}
  selector:
    matchLabels:
      {{- include "openstope.selector" $part | nindent 6 }}
  template:
    {{- include "openstope.pod" $part | nindent 4 }}
          args: [api, --host, 0.0.0.0, --port, "8000"]
          ports:
            - {name: http, containerPort: 8000}
          startupProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 2
            timeoutSeconds: 4
            failureThreshold: 90
          # Not /readyz, which fails with no worker or broker, when the API can still take jobs and give results.
          readinessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 5
            timeoutSeconds: 4
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 10
            timeoutSeconds: 4
            failureThreshold: 6
---
apiVersion: v1
kind: Service
metadata:
  {{- include "openstope.metadata" $part | nindent 2 }}
spec:
  selector:
    {{- include "openstope.selector" $part | nindent 4 }}
  ports:
    - {name: http, port: 80, targetPort: http}
