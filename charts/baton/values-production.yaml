# A starting point for production: external Redis and NATS, SCTP to a pair of STPs, TLS, autoscaling and monitoring.
# The addresses and identities are examples. The Secrets that it names must exist.
config:
  msc: { name: msc-1, number: '999010001', pointCode: 0.1.1, plmn: 001-01 }
  links:
    # Each gateway replica is one ASP of the STPs' application server.
    - name: stp-1
      connect: 192.0.2.1:2905
      routingContext: 1
      trafficMode: loadshare
      aspIdentifier: ${POD_INDEX}
    - name: stp-2
      connect: 192.0.2.2:2905
      routingContext: 1
      trafficMode: loadshare
      aspIdentifier: ${POD_INDEX}
    - { name: bsc-1, listen: 2905, trafficMode: loadshare, reaches: [0.1.2] }
  ran:
    - { name: bsc-1, type: bsc, pointCode: 0.1.2, circuits: 1-31, cells: [001-01-100-*] }
  neighbours:
    - { name: msc-2, number: '999010002', pointCode: 0.2.2, cells: [001-01-200-*], circuits: 1-31 }
  handoverNumbers: [999018000-999018999]
  api:
    maskImsi: true
  redis:
    sentinels: [redis-0.redis:26379, redis-1.redis:26379, redis-2.redis:26379]
    name: baton
    password: ${REDIS_PASSWORD}
    tls: { ca: /etc/baton/secrets/store-ca/ca.crt }
    waitReplicas: 1
  nats:
    servers: [tls://nats-0.nats:4222, tls://nats-1.nats:4222, tls://nats-2.nats:4222]
    token: ${NATS_TOKEN}
    tls: { ca: /etc/baton/secrets/store-ca/ca.crt }

secrets:
  env:
    REDIS_PASSWORD: { name: baton-store, key: redis-password }
    NATS_TOKEN: { name: baton-store, key: nats-token }
  files: [store-ca]

redis: { included: false }
nats: { included: false }

api:
  tokenSecret: baton-tokens
  tlsSecret: baton-tls

defaults:
  resources:
    requests: { cpu: '1', memory: 512Mi }
    limits: { memory: 2Gi }
  autoscaling: { enabled: true }
  spread: DoNotSchedule

services:
  gateway:
    networks: [signalling]

signalling:
  eachReplica: { type: LoadBalancer, externalTrafficPolicy: Local }
  byReplica:
    - { loadBalancerIP: 192.0.2.10 }
    - { loadBalancerIP: 192.0.2.11 }

networkPolicy:
  signallingFrom:
    - ipBlock: { cidr: 192.0.2.0/24 }
  apiFrom:
    - podSelector: {}
    - namespaceSelector:
        matchLabels: { kubernetes.io/metadata.name: monitoring }

tracing:
  endpoint: http://collector.monitoring:4318

monitoring:
  serviceMonitor:
    enabled: true
    tlsConfig:
      serverName: baton.example.org
      ca:
        secret: { name: baton-tls, key: ca.crt }
  rules: { enabled: true }
  dashboard: { enabled: true }
