# Two MSCs under a trickle of handovers, with their traces and metrics. After `make images`:
#   podman-compose -f infra/compose/compose.yaml up
# Nothing here asks for a password, so every port is published on loopback only.
name: baton

x-baton: &baton
  image: ${IMAGE:-localhost/baton:0.1.0}
  read_only: true
  cap_drop: [ALL]
  security_opt: [no-new-privileges]
  stop_grace_period: 25s
  volumes: ['./msc:/etc/baton:ro']

services:
  msc-a:
    <<: *baton
    command: [run, --config=/etc/baton/msc-a.yaml]
    environment: { OTEL_SERVICE_NAME: msc-a, OTEL_EXPORTER_OTLP_ENDPOINT: 'http://jaeger:4318' }
    ports: ['127.0.0.1:8080:8080']

  msc-b:
    <<: *baton
    command: [run, --config=/etc/baton/msc-b.yaml]
    environment: { OTEL_SERVICE_NAME: msc-b, OTEL_EXPORTER_OTLP_ENDPOINT: 'http://jaeger:4318' }
    ports: ['127.0.0.1:8081:8080']

  lab:
    <<: *baton
    command:
      - load
      - --config=/etc/baton/msc-a.yaml
      - --config=/etc/baton/msc-b.yaml
      - --host=msc-a=msc-a
      - --host=msc-b=msc-b
      - --rate=1
      - --handovers=3600
    depends_on: [msc-a, msc-b]

  jaeger:
    image: jaegertracing/all-in-one:1.62.0
    ports: ['127.0.0.1:16686:16686']

  prometheus:
    image: prom/prometheus:v2.55.1
    volumes:
      - ./prometheus.yaml:/etc/prometheus/prometheus.yml:ro
      - ../../charts/baton/files/alerts.yaml:/etc/prometheus/alerts.yaml:ro
    ports: ['127.0.0.1:9090:9090']

  grafana:
    image: grafana/grafana:11.3.0
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: 'true'
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/baton.json
    volumes:
      - ./grafana-sources.yaml:/etc/grafana/provisioning/datasources/baton.yaml:ro
      - ../../charts/baton/files/dashboard.json:/etc/grafana/baton.json:ro
    ports: ['127.0.0.1:3000:3000']
