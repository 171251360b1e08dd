# The console and the gRPC services.
apiVersion: v1
kind: Service
metadata: {{- include "baton.metadata" (dict "root" . "component" "orchestrator" "suffix" "api") | nindent 2 }}
spec:
  selector: {{- include "baton.selector" (dict "root" . "component" "orchestrator") | nindent 4 }}
  ports:
    - { name: http, port: {{ .Values.api.httpPort }}, targetPort: http }
    - { name: grpc, port: {{ .Values.api.grpcPort }}, targetPort: grpc }
