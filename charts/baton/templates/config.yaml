apiVersion: v1
kind: ConfigMap
metadata: {{- include "baton.metadata" (dict "root" .) | nindent 2 }}
data:
  msc.yaml: |
    {{- include "baton.config" . | nindent 4 }}
