# docs/containers.md has the steps. The chart brings no PostgreSQL or Redis.

# No image is published: build docker/Dockerfile, push it, and name it here with its tag or digest.
image: ""
imagePullPolicy: IfNotPresent
imagePullSecrets: []

# A Secret that exists before the release does. It is mounted in /run/openstope, and each of these keys is read from
# there as the setting of the same name. Its other keys, such as a certificate, are only mounted.
secret:
  name: openstope
  keys: [OPENSTOPE_DATABASE_URL, OPENSTOPE_BROKER_URL]

# Variables for every container, such as OPENSTOPE_RETENTION_DAYS: 30. docs/operations.md lists the settings.
settings: {}

# The memory limits fit the default settings: see "Sizing" in docs/operations.md. `scratch` is the room in /tmp.
api:
  replicas: 2
  scratch: 20Gi
  resources:
    requests: {cpu: "1", memory: 4Gi}
    limits: {memory: 16Gi}
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}

worker:
  replicas: 1 # Unless autoscaling is enabled.
  slots: 1
  scratch: 2Gi
  resources:
    requests: {cpu: "4", memory: 10Gi}
    limits: {cpu: "4", memory: 10Gi} # With no limit on CPU, a solve starts a thread for each of the node's cores.
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}

migrate:
  scratch: 1Gi
  resources:
    requests: {cpu: 100m, memory: 512Mi}
    limits: {memory: 2Gi}
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}

# Needs KEDA in the cluster.
autoscaling:
  enabled: false
  minWorkers: 1
  maxWorkers: 5
  scaleDownSeconds: 600 # How long fewer workers must have been enough, before any is stopped.

ingress:
  enabled: false
  host: ""
  className: ""
  tlsSecret: ""
  annotations: {} # Allow bodies of 4 GiB, and 15 minutes for an answer.
