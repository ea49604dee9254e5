{{/* Each of these takes a list of the root and a part: "api", "worker" or "migrate". */}}

{{- define "openstope.name" -}}
{{ (first .).Release.Name }}-{{ last . }}
{{- end }}

{{- define "openstope.selector" -}}
app.kubernetes.io/name: openstope
app.kubernetes.io/instance: {{ (first .).Release.Name | quote }}
app.kubernetes.io/component: {{ last . }}
{{- end }}

{{- define "openstope.metadata" -}}
name: {{ include "openstope.name" . }}
labels:
  {{- include "openstope.selector" . | nindent 2 }}
  app.kubernetes.io/managed-by: {{ (first .).Release.Service }}
{{- end }}

{{/* It ends within the container, so that the caller can add arguments and probes. */}}
{{- define "openstope.pod" -}}
{{- $root := first . }}
{{- $values := $root.Values }}
{{- $part := get $values (last .) -}}
metadata:
  labels:
    {{- include "openstope.selector" . | nindent 4 }}
  {{- with $part.podAnnotations }}
  annotations: {{ toJson . }}
  {{- end }}
spec:
  restartPolicy: {{ eq (last .) "migrate" | ternary "Never" "Always" }}
  automountServiceAccountToken: false
  # Kubernetes would name variables after each Service, and those of openstope-api would look like settings.
  enableServiceLinks: false
  # The pod's first process then reaps orphans, as `init` does under Compose.
  shareProcessNamespace: true
  {{- $drain := get $values.settings "OPENSTOPE_DRAIN_SECONDS" | toString | default "5" }}
  {{- $stop := get $values.settings "OPENSTOPE_STOP_SECONDS" | toString | default "20" }}
  terminationGracePeriodSeconds: {{ addf $drain $stop 5 | ceil | int | max 30 }}
  securityContext:
    runAsNonRoot: true
    runAsUser: 10001
    runAsGroup: 10001
    fsGroup: 10001
    seccompProfile: {type: RuntimeDefault}
  {{- with $values.imagePullSecrets }}
  imagePullSecrets: {{ toJson . }}
  {{- end }}
  {{- range $name, $value := pick $part "nodeSelector" "tolerations" "affinity" }}
  {{- if $value }}
  {{ $name }}: {{ toJson $value }}
  {{- end }}
  {{- end }}
  volumes:
    - name: scratch
      emptyDir: {sizeLimit: {{ quote $part.scratch }}}
    - name: secret
      secret: {secretName: {{ quote $values.secret.name }}, defaultMode: 288} # 0440
  containers:
    - name: {{ last . }}
      image: {{ required "Set `image` to your build of docker/Dockerfile." $values.image | quote }}
      imagePullPolicy: {{ $values.imagePullPolicy }}
      securityContext:
        readOnlyRootFilesystem: true
        allowPrivilegeEscalation: false
        capabilities: {drop: [ALL]}
      resources: {{ toJson $part.resources }}
      volumeMounts:
        - {name: scratch, mountPath: /tmp}
        - {name: secret, mountPath: /run/openstope, readOnly: true}
      env:
        {{- range $values.secret.keys }}
        - {name: {{ . }}_FILE, value: /run/openstope/{{ . }}}
        {{- end }}
        - {name: OPENSTOPE_WORKER_SLOTS, value: {{ quote $values.worker.slots }}}
        {{- range $name, $value := $values.settings }}
        {{- if has $name $values.secret.keys }}
        {{- fail (printf "%s is read from the Secret. Take it out of `settings`." $name) }}
        {{- else if eq $name "OPENSTOPE_WORKER_SLOTS" }}
        {{- fail "Set `worker.slots` in place of OPENSTOPE_WORKER_SLOTS, since autoscaling counts on it." }}
        {{- end }}
        {{- /* Helm would write a large number as 5e+10. */}}
        - {name: {{ quote $name }}, value: {{ kindIs "string" $value | ternary $value (toJson $value) | quote }}}
        {{- end }}
{{- end }}
