{{- /* With TLS it would have to know a name that the certificate holds. */}}
{{- if not .Values.api.tlsSecret }}
apiVersion: v1
kind: Pod
metadata: {{- include "baton.metadata" (dict "root" . "component" "status" "annotations" (dict "helm.sh/hook" "test")) | nindent 2 }}
spec:
  {{- include "baton.podBasics" . | nindent 2 }}
  restartPolicy: Never
  containers:
    - name: status
      image: {{ include "baton.image" . | quote }}
      imagePullPolicy: {{ .Values.image.pullPolicy }}
      command: [baton]
      args: [status, '--grpc={{ include "baton.name" . }}-api:{{ .Values.api.grpcPort }}']
      env: {{- include "baton.secretVariable" (list "BATON_TOKEN" (include "baton.tokenSecret" .) "read-token") | nindent 8 }}
      {{- include "baton.containerSecurity" . | nindent 6 }}
{{- end }}
