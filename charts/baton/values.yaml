# One release is one MSC. docs/kubernetes.md explains these values.

# Begins the name of every object. By default, the release's name.
fullnameOverride: ''

image:
  repository: baton
  tag: '' # by default, the chart's appVersion
  pullPolicy: IfNotPresent
  pullSecrets: []

# baton's configuration file (docs/configuration.md). Quote digits: Helm drops leading zeros.
# A bare port in `listen` is opened on listenAddress, and gets Services and a network policy.
# The chart adds api.tokens and api.tls, and redis and nats where they are included.
config:
  msc:
    name: msc
    number: '999010001'
    pointCode: 0.1.1
    plmn: 001-01
  links:
    - { name: edge, transport: tcp, listen: 2905 }
  # `anchor: null` leaves out the built-in call control and its Deployment.
  anchor:
    testNumber: '999000000'

listenAddress: 0.0.0.0 # '[::]' for IPv6
logLevel: info

secrets:
  # Variables for ${NAME} in the configuration, as NAME: { name: SECRET, key: KEY }.
  env: {}
  # Secrets whose keys appear as files in /etc/baton/secrets/SECRET/.
  files: []

# More variables for every service, as NAME: VALUE.
env: {}

api:
  # A Secret with the keys read-token and operate-token. By default the chart makes one.
  tokenSecret: ''
  # A Secret with the keys tls.crt and tls.key, for both ports.
  tlsSecret: ''
  httpPort: 8080
  grpcPort: 50051

# What holds for every service.
defaults:
  replicas: 2
  resources:
    # A replica uses one core at most. A CPU limit would throttle it past its lease.
    requests: { cpu: 100m, memory: 160Mi }
    limits: { memory: 1Gi }
  # Needs the custom metrics of infra/prometheus/adapter-values.yaml. The gateway is never autoscaled.
  autoscaling:
    enabled: false
    minReplicas: 2
    maxReplicas: 8
    busy: 600m # the share of its time that a replica works
    backlog: 30m # in seconds: how long messages wait
  maxUnavailable: 1
  spread: ScheduleAnyway # or DoNotSchedule, to insist on different nodes
  # Multus networks: names of NetworkAttachmentDefinitions, or Multus's own selection objects.
  networks: []
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}
  priorityClassName: ''

# Any of the keys of `defaults`, for one service.
services:
  gateway: {}
  map: {}
  interworking: {}
  orchestrator: {}
  vlr: {}
  bearer: {}
  anchor: {}

# The Services for the links that listen.
signalling:
  # NAME-gateway leads to any replica.
  shared: { type: ClusterIP }
  # NAME-gateway-0, NAME-gateway-1, ... lead to one replica each.
  eachReplica: { type: ClusterIP }
  # For each ordinal, keys that override eachReplica's: type, annotations, clusterIP, loadBalancerIP, ...
  byReplica: []

# The included servers are single pods without a disk. Turn them off, and set config.redis and config.nats, for others.
redis:
  included: true
  image: redis:7.2-alpine
  resources:
    requests: { cpu: 100m, memory: 128Mi }
    limits: { memory: 1Gi }
nats:
  included: true
  image: nats:2.10-alpine
  resources:
    requests: { cpu: 50m, memory: 64Mi }
    limits: { memory: 512Mi }

# Who may connect, as lists of NetworkPolicyPeer. An empty list admits nobody from outside the release.
networkPolicy:
  enabled: true
  signallingFrom:
    - podSelector: {} # this namespace
  apiFrom:
    - namespaceSelector: {} # this cluster

# 65532 is the image's user. `null` for the two ids leaves them to a platform that assigns its own.
podSecurityContext:
  runAsNonRoot: true
  runAsUser: 65532
  runAsGroup: 65532
  seccompProfile: { type: RuntimeDefault }

tracing:
  endpoint: '' # an OTLP receiver, such as http://collector.monitoring:4318
  protocol: http/protobuf
  sampleRatio: 0.01

monitoring:
  # These two need the Prometheus Operator.
  serviceMonitor:
    enabled: false
    interval: 15s
    tlsConfig: {}
  rules:
    enabled: false
  # A ConfigMap for Grafana's sidecar. One release's dashboard shows every MSC.
  dashboard:
    enabled: false
  # For the three above, so that Prometheus selects them.
  labels: {}
