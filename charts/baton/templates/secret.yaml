{{- $keys := .Values.api.tokenSecret | empty | ternary (list "read-token" "operate-token") list }}
{{- if .Values.redis.included }}{{ $keys = append $keys "redis-password" }}{{ end }}
{{- if .Values.nats.included }}{{ $keys = append $keys "nats-token" }}{{ end }}
{{- if $keys }}
{{- /* Made once, and kept through upgrades. */}}
{{- $existing := (lookup "v1" "Secret" .Release.Namespace (include "baton.name" .)).data | default dict }}
apiVersion: v1
kind: Secret
metadata: {{- include "baton.metadata" (dict "root" .) | nindent 2 }}
data:
  {{- range $keys }}
  {{ . }}: {{ get $existing . | default (randAlphaNum 32 | b64enc) | quote }}
  {{- end }}
{{- end }}
