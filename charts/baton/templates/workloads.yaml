{{- range $component, $service := include "baton.services" . | fromYaml }}
{{- $this := dict "root" $ "component" $component "service" $service }}
{{- $isGateway := eq $component "gateway" }}
{{- $autoscaled := and $service.autoscaling.enabled (not $isGateway) }}
---
apiVersion: apps/v1
kind: {{ $isGateway | ternary "StatefulSet" "Deployment" }}
metadata: {{- include "baton.metadata" $this | nindent 2 }}
spec:
  {{- if not $autoscaled }}
  replicas: {{ $service.replicas }}
  {{- end }}
  {{- if $isGateway }}
  serviceName: {{ include "baton.name" $ }}-gateways
  podManagementPolicy: Parallel
  # Readiness does not wait for peers, so they get this long to come back before the next replica goes.
  minReadySeconds: 15
  {{- else }}
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  {{- end }}
  selector:
    matchLabels: {{- include "baton.selector" $this | nindent 6 }}
  template: {{- include "baton.pod" $this | nindent 4 }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {{- include "baton.metadata" $this | nindent 2 }}
spec:
  maxUnavailable: {{ $service.maxUnavailable }}
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {{- include "baton.selector" $this | nindent 6 }}
{{- if $autoscaled }}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: {{- include "baton.metadata" $this | nindent 2 }}
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: {{ include "baton.name" $ }}-{{ $component }} }
  minReplicas: {{ $service.autoscaling.minReplicas }}
  maxReplicas: {{ $service.autoscaling.maxReplicas }}
  metrics:
    {{- range $metric, $target := dict "baton_busy" $service.autoscaling.busy "baton_backlog_seconds" $service.autoscaling.backlog }}
    - type: Pods
      pods:
        metric: { name: {{ $metric }} }
        target: { type: AverageValue, averageValue: {{ $target | quote }} }
    {{- end }}
  # A slow Redis makes a backlog too, and more replicas do not mend that.
  behavior:
    scaleUp:
      policies: [{ type: Pods, value: 2, periodSeconds: 60 }]
    scaleDown:
      policies: [{ type: Pods, value: 1, periodSeconds: 120 }]
{{- end }}
{{- end }}
