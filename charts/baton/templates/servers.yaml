{{- $name := include "baton.name" . }}
{{- range $component, $port := dict "redis" 6379 "nats" 4222 }}
{{- $server := get $.Values $component }}
{{- $this := dict "root" $ "component" $component }}
{{- if $server.included }}
---
apiVersion: apps/v1
kind: Deployment
metadata: {{- include "baton.metadata" $this | nindent 2 }}
spec:
  replicas: 1
  # Two at once would split the MSC.
  strategy: { type: Recreate }
  selector:
    matchLabels: {{- include "baton.selector" $this | nindent 6 }}
  template:
    metadata:
      labels: {{- include "baton.selector" $this | nindent 8 }}
    spec:
      {{- include "baton.podBasics" $ | nindent 6 }}
      containers:
        - name: {{ $component }}
          image: {{ $server.image | quote }}
          {{- if eq $component "redis" }}
          command: [redis-server]
          args: [--bind, {{ trimAll "[]" $.Values.listenAddress | quote }}, --port, '{{ $port }}', --save, '', --requirepass, $(REDIS_PASSWORD)]
          env: {{- include "baton.secretVariable" (list "REDIS_PASSWORD" $name "redis-password") | nindent 12 }}
          {{- else }}
          command: [nats-server]
          args: [--addr, {{ trimAll "[]" $.Values.listenAddress | quote }}, --port, '{{ $port }}', --auth, $(NATS_TOKEN)]
          env: {{- include "baton.secretVariable" (list "NATS_TOKEN" $name "nats-token") | nindent 12 }}
          {{- end }}
          ports:
            - { name: {{ $component }}, containerPort: {{ $port }} }
          readinessProbe:
            tcpSocket: { port: {{ $component }} }
            periodSeconds: 2
          livenessProbe:
            tcpSocket: { port: {{ $component }} }
          resources: {{- toYaml $server.resources | nindent 12 }}
          {{- include "baton.containerSecurity" $ | nindent 10 }}
---
apiVersion: v1
kind: Service
metadata: {{- include "baton.metadata" $this | nindent 2 }}
spec:
  selector: {{- include "baton.selector" $this | nindent 4 }}
  ports:
    - { name: {{ $component }}, port: {{ $port }}, targetPort: {{ $component }} }
{{- end }}
{{- end }}
