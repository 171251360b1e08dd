{{- $monitoring := .Values.monitoring }}
{{- if $monitoring.serviceMonitor.enabled }}
---
apiVersion: v1
kind: Service
metadata: {{- include "baton.metadata" (dict "root" . "component" "metrics") | nindent 2 }}
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {{- include "baton.selector" (dict "root" .) | nindent 4 }}
  ports:
    # Redis and NATS have no port of this name, and so are no endpoints.
    - { name: http, port: {{ .Values.api.httpPort }}, targetPort: http }
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata: {{- include "baton.metadata" (dict "root" . "labels" $monitoring.labels) | nindent 2 }}
spec:
  selector:
    matchLabels: {{- include "baton.selector" (dict "root" . "component" "metrics") | nindent 6 }}
  endpoints:
    - port: http
      path: /metrics
      interval: {{ $monitoring.serviceMonitor.interval }}
      scheme: {{ .Values.api.tlsSecret | empty | ternary "http" "https" }}
      {{- with $monitoring.serviceMonitor.tlsConfig }}
      tlsConfig: {{- toYaml . | nindent 8 }}
      {{- end }}
      authorization:
        credentials: { name: {{ include "baton.tokenSecret" . | quote }}, key: read-token }
      # The Operator has a label `service` too.
      honorLabels: true
      relabelings:
        - { targetLabel: msc, replacement: {{ .Values.config.msc.name | quote }} }
        - { targetLabel: component, sourceLabels: [__meta_kubernetes_pod_label_app_kubernetes_io_component] }
{{- end }}
{{- if $monitoring.rules.enabled }}
---
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata: {{- include "baton.metadata" (dict "root" . "labels" $monitoring.labels) | nindent 2 }}
{{- $own := printf "msc=%q, namespace=%q" .Values.config.msc.name .Release.Namespace }}
spec: {{- .Files.Get "files/alerts.yaml" | replace "msc!=\"\"" $own | fromYaml | toYaml | nindent 2 }}
{{- end }}
{{- if $monitoring.dashboard.enabled }}
---
apiVersion: v1
kind: ConfigMap
{{- $labels := merge (deepCopy $monitoring.labels) (dict "grafana_dashboard" "1") }}
metadata: {{- include "baton.metadata" (dict "root" . "component" "dashboard" "labels" $labels) | nindent 2 }}
data:
  baton.json: {{ .Files.Get "files/dashboard.json" | quote }}
{{- end }}
