# Values that turn on every part of the chart. `make lint` and the tests render it with these.
image: registry.example.com/openstope:0.2.0

settings:
  OPENSTOPE_RETENTION_DAYS: 90
  OPENSTOPE_MAX_STORED_BYTES: 50000000000

autoscaling:
  enabled: true

ingress:
  enabled: true
  host: stopes.example.com
  tlsSecret: stopes-tls
