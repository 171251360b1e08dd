apiVersion: v1
kind: ServiceAccount
metadata: {{- include "baton.metadata" (dict "root" .) | nindent 2 }}
automountServiceAccountToken: false
