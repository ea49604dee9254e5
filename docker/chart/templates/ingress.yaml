{{- if .Values.ingress.enabled }}
{{- $part := list . "api" }}
{{- $host := required "Set `ingress.host`." .Values.ingress.host }}
{{- $prefix := get .Values.settings "OPENSTOPE_PATH_PREFIX" }}
{{- /* All but /metrics, which needs no key. ingress-nginx may refuse a dot in any other type of path. */}}
{{- $paths := dict "/v1" "Prefix" "/static" "Prefix" "/docs" "Prefix" "/openapi.json" "ImplementationSpecific" }}
{{- $paths = merge $paths (dict "/" "Exact" "/healthz" "Exact" "/readyz" "Exact") }}
{{- if $prefix }}
{{- $paths = set $paths "" "Exact" }}
{{- end -}}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  {{- include "openstope.metadata" $part | nindent 2 }}
  {{- with .Values.ingress.annotations }}
  annotations: {{ toJson . }}
  {{- end }}
spec:
  {{- with .Values.ingress.className }}
  ingressClassName: {{ quote . }}
  {{- end }}
  {{- with .Values.ingress.tlsSecret }}
  tls:
    - {hosts: [{{ quote $host }}], secretName: {{ quote . }}}
  {{- end }}
  rules:
    - host: {{ quote $host }}
      http:
        paths:
          {{- range $path, $type := $paths }}
          - path: {{ print $prefix $path | quote }}
            pathType: {{ $type }}
            backend:
              service: {name: {{ include "openstope.name" $part }}, port: {name: http}}
          {{- end }}
{{- end }}
