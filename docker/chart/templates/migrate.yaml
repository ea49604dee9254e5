{{- $part := list . "migrate" -}}
apiVersion: batch/v1
kind: Job
metadata:
  {{- include "openstope.metadata" $part | nindent 2 }}
  annotations:
    # It runs before anything else of the release exists. One that fails is kept, for its log.
    helm.sh/hook: pre-install,pre-upgrade
    helm.sh/hook-delete-policy: before-hook-creation,hook-succeeded
spec:
  backoffLimit: 3
  template:
    {{- include "openstope.pod" $part | nindent 4 }}
          args: [migrate]
