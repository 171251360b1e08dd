{{- $gateway := dict "root" . "component" "gateway" -}}
{{- $ports := include "baton.signallingPorts" . | fromYaml -}}
# Gives each replica its name in DNS.
apiVersion: v1
kind: Service
metadata: {{- include "baton.metadata" (merge (dict "suffix" "gateways") $gateway) | nindent 2 }}
spec:
  clusterIP: None
  selector: {{- include "baton.selector" $gateway | nindent 4 }}
  ports:
    - { name: http, port: {{ .Values.api.httpPort }}, targetPort: http }

{{- if $ports }}
{{- $services := dict "gateway" .Values.signalling.shared }}
{{- range $ordinal := until (int (include "baton.services" . | fromYaml).gateway.replicas) }}
  {{- $settings := deepCopy $.Values.signalling.eachReplica }}
  {{- if lt $ordinal (len $.Values.signalling.byReplica) }}
    {{- $settings = mergeOverwrite $settings (index $.Values.signalling.byReplica $ordinal) }}
  {{- end }}
  {{- $_ := set $services (printf "gateway-%d" $ordinal) $settings }}
{{- end }}
{{- range $suffix, $settings := $services }}
---
apiVersion: v1
kind: Service
metadata: {{- include "baton.metadata" (merge (dict "suffix" $suffix "annotations" $settings.annotations) $gateway) | nindent 2 }}
spec:
  {{- omit $settings "annotations" | toYaml | nindent 2 }}
  selector:
    {{- include "baton.selector" $gateway | nindent 4 }}
    {{- if ne $suffix "gateway" }}
    statefulset.kubernetes.io/pod-name: {{ include "baton.name" $ }}-{{ $suffix }}
    {{- end }}
  ports:
    {{- range $name, $port := $ports }}
    - { name: {{ $name }}, port: {{ $port.port }}, protocol: {{ $port.protocol }}, targetPort: {{ $name }} }
    {{- end }}
{{- end }}
{{- end }}
