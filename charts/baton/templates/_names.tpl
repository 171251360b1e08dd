{{/* Short enough for the longest suffix, and for the hash that Kubernetes adds to a StatefulSet's name. */}}
{{- define "baton.name" -}}
{{ .Values.fullnameOverride | default .Release.Name | replace "." "-" | trunc 44 | trimSuffix "-" }}
{{- end }}

{{/* Selects the pods of a release, or with `component` those of one service or server. */}}
{{- define "baton.selector" -}}
app.kubernetes.io/name: baton
app.kubernetes.io/instance: {{ include "baton.name" .root | quote }}
{{- with .component }}
app.kubernetes.io/component: {{ . }}
{{- end }}
{{- end }}

{{/* An object's metadata. It is named after the release and `suffix`, which by default is `component`. */}}
{{- define "baton.metadata" -}}
name: {{ list (include "baton.name" .root) (.suffix | default .component) | compact | join "-" }}
namespace: {{ .root.Release.Namespace | quote }}
labels:
  {{- include "baton.selector" . | nindent 2 }}
  app.kubernetes.io/version: {{ .root.Chart.AppVersion | quote }}
  app.kubernetes.io/managed-by: {{ .root.Release.Service }}
  {{- with .labels }}
  {{- toYaml . | nindent 2 }}
  {{- end }}
{{- with .annotations }}
annotations: {{- toYaml . | nindent 2 }}
{{- end }}
{{- end }}

{{- define "baton.image" -}}
{{ .Values.image.repository }}:{{ .Values.image.tag | default .Chart.AppVersion }}
{{- end }}

{{- define "baton.tokenSecret" -}}
{{ .Values.api.tokenSecret | default (include "baton.name" .) }}
{{- end }}

{{/* The services that run, each with its own settings laid over `defaults`. */}}
{{- define "baton.services" -}}
{{- $services := dict }}
{{- range $name := list "gateway" "map" "interworking" "orchestrator" "vlr" "bearer" "anchor" }}
  {{- if or (ne $name "anchor") (kindIs "map" $.Values.config.anchor) }}
    {{- $own := get $.Values.services $name | default dict }}
    {{- $_ := set $services $name (mergeOverwrite (deepCopy $.Values.defaults) (deepCopy $own)) }}
  {{- end }}
{{- end }}
{{- toYaml $services }}
{{- end }}
