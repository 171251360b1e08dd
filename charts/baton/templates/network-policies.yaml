{{- if .Values.networkPolicy.enabled }}
{{- $signalling := include "baton.signallingPorts" . | fromYaml }}
{{- $ownPods := list (dict "podSelector" (dict "matchLabels" (include "baton.selector" (dict "root" .) | fromYaml))) }}
{{- $api := list (dict "port" .Values.api.httpPort) (dict "port" .Values.api.grpcPort) }}
{{- /* The first covers every pod, so that whatever no policy admits is refused. */}}
{{- $policies := list (dict "component" "" "from" (concat $ownPods .Values.networkPolicy.apiFrom) "ports" $api) }}
{{- if $signalling }}
  {{- $ports := list }}
  {{- range $signalling }}{{ $ports = append $ports . }}{{ end }}
  {{- $policies = append $policies (dict "component" "gateway" "from" .Values.networkPolicy.signallingFrom "ports" $ports) }}
{{- end }}
{{- range $server := list "redis" "nats" }}
  {{- if (get $.Values $server).included }}
    {{- $policies = append $policies (dict "component" $server "from" $ownPods "ports" (list (dict "port" $server))) }}
  {{- end }}
{{- end }}
{{- range $policies }}
{{- $this := dict "root" $ "component" .component }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {{- include "baton.metadata" $this | nindent 2 }}
spec:
  podSelector:
    matchLabels: {{- include "baton.selector" $this | nindent 6 }}
  policyTypes: [Ingress]
  {{- /* To Kubernetes, a rule with an empty `from` admits everybody. */}}
  {{- if .from }}
  ingress: {{- list (pick . "from" "ports") | toYaml | nindent 4 }}
  {{- end }}
{{- end }}
{{- end }}
