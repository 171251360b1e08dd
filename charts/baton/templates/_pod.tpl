{{/* What every pod's spec has. */}}
{{- define "baton.podBasics" -}}
serviceAccountName: {{ include "baton.name" . }}
automountServiceAccountToken: false
enableServiceLinks: false
securityContext: {{- toYaml .Values.podSecurityContext | nindent 2 }}
{{- with .Values.image.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ . }}
  {{- end }}
{{- end }}
{{- end }}

{{- define "baton.containerSecurity" -}}
securityContext:
  readOnlyRootFilesystem: true
  allowPrivilegeEscalation: false
  capabilities: { drop: [ALL] }
{{- end }}

{{/* A variable from a Secret: its name, the Secret's, and the key. */}}
{{- define "baton.secretVariable" -}}
- name: {{ index . 0 }}
  valueFrom:
    secretKeyRef: { name: {{ index . 1 | quote }}, key: {{ index . 2 | quote }} }
{{- end }}

{{- define "baton.env" -}}
{{- $values := .root.Values -}}
{{- $name := include "baton.name" .root -}}
- name: POD_IP
  valueFrom:
    fieldRef: { fieldPath: status.podIP }
- name: POD_NAME
  valueFrom:
    fieldRef: { fieldPath: metadata.name }
- name: POD_INDEX
  {{- if eq .component "gateway" }}
  valueFrom:
    fieldRef: { fieldPath: "metadata.labels['apps.kubernetes.io/pod-index']" }
  {{- else }}
  value: '0'
  {{- end }}
{{ include "baton.secretVariable" (list "BATON_READ_TOKEN" (include "baton.tokenSecret" .root) "read-token") }}
{{ include "baton.secretVariable" (list "BATON_OPERATE_TOKEN" (include "baton.tokenSecret" .root) "operate-token") }}
{{- if $values.redis.included }}
{{ include "baton.secretVariable" (list "REDIS_PASSWORD" $name "redis-password") }}
{{- end }}
{{- if $values.nats.included }}
{{ include "baton.secretVariable" (list "NATS_TOKEN" $name "nats-token") }}
{{- end }}
{{- range $variable, $secret := $values.secrets.env }}
{{ include "baton.secretVariable" (list $variable $secret.name $secret.key) }}
{{- end }}
{{- $plain := dict "BATON_LOG" $values.logLevel }}
{{- if $values.tracing.endpoint }}
  {{- $plain = merge $plain (dict
    "OTEL_SERVICE_NAME" (printf "%s-%s" $values.config.msc.name .component)
    "OTEL_EXPORTER_OTLP_ENDPOINT" $values.tracing.endpoint
    "OTEL_EXPORTER_OTLP_PROTOCOL" $values.tracing.protocol
    "OTEL_TRACES_SAMPLER" "parentbased_traceidratio"
    "OTEL_TRACES_SAMPLER_ARG" (toString $values.tracing.sampleRatio)) }}
{{- end }}
{{- range $variable, $value := mergeOverwrite $plain $values.env }}
- { name: {{ $variable }}, value: {{ $value | quote }} }
{{- end }}
{{- end }}

{{/* The pod of one of baton's services: `component` is its name, and `service` its settings. */}}
{{- define "baton.pod" -}}
{{- $values := .root.Values -}}
{{- $service := .service -}}
{{- $scheme := $values.api.tlsSecret | empty | ternary "HTTP" "HTTPS" -}}
metadata:
  labels: {{- include "baton.selector" . | nindent 4 }}
  annotations:
    checksum/config: {{ include "baton.checksum" .root | quote }}
    {{- with $service.networks }}
    {{- $networks := list }}
    {{- range . }}
      {{- $networks = append $networks (kindIs "string" . | ternary (dict "name" .) .) }}
    {{- end }}
    k8s.v1.cni.cncf.io/networks: {{ toJson $networks | quote }}
    {{- end }}
    {{- with $service.podAnnotations }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
spec:
  {{- include "baton.podBasics" .root | nindent 2 }}
  # The sleep below, and the 20 s after which baton gives up draining.
  terminationGracePeriodSeconds: 30
  {{- range $key := list "nodeSelector" "tolerations" "affinity" "priorityClassName" }}
  {{- with get $service $key }}
  {{- dict $key . | toYaml | nindent 2 }}
  {{- end }}
  {{- end }}
  topologySpreadConstraints:
    {{- range $key, $otherwise := dict "kubernetes.io/hostname" $service.spread "topology.kubernetes.io/zone" "ScheduleAnyway" }}
    - topologyKey: {{ $key }}
      maxSkew: 1
      whenUnsatisfiable: {{ $otherwise }}
      nodeTaintsPolicy: Honor
      {{- if ne $.component "gateway" }}
      matchLabelKeys: [pod-template-hash]
      {{- end }}
      labelSelector:
        matchLabels: {{- include "baton.selector" $ | nindent 10 }}
    {{- end }}
  containers:
    - name: baton
      image: {{ include "baton.image" .root | quote }}
      imagePullPolicy: {{ $values.image.pullPolicy }}
      command: [baton]
      args:
        - serve
        - {{ .component }}
        - --config=/etc/baton/config/msc.yaml
        - --advertise=$(POD_NAME)
        - --http={{ $values.listenAddress }}:{{ $values.api.httpPort }}
        {{- if eq .component "orchestrator" }}
        - --grpc={{ $values.listenAddress }}:{{ $values.api.grpcPort }}
        {{- end }}
      env: {{- include "baton.env" . | nindent 8 }}
      ports:
        - { name: http, containerPort: {{ $values.api.httpPort }} }
        {{- if eq .component "orchestrator" }}
        - { name: grpc, containerPort: {{ $values.api.grpcPort }} }
        {{- else if eq .component "gateway" }}
        {{- range $name, $port := include "baton.signallingPorts" .root | fromYaml }}
        - { name: {{ $name }}, containerPort: {{ $port.port }}, protocol: {{ $port.protocol }} }
        {{- end }}
        {{- end }}
      # A replica that has lost Redis is not ready, but it is alive: a restart would not help it.
      startupProbe:
        httpGet: { path: /healthz, port: http, scheme: {{ $scheme }} }
        periodSeconds: 1
        failureThreshold: 60
      livenessProbe:
        httpGet: { path: /healthz, port: http, scheme: {{ $scheme }} }
        periodSeconds: 10
        timeoutSeconds: 5
      readinessProbe:
        httpGet: { path: /readyz, port: http, scheme: {{ $scheme }} }
        periodSeconds: 2
        timeoutSeconds: 2
      {{- if has .component (list "gateway" "orchestrator") }}
      # Lets the Services forget the pod before it closes its ports.
      lifecycle:
        preStop:
          sleep: { seconds: 3 }
      {{- end }}
      resources: {{- toYaml $service.resources | nindent 8 }}
      {{- include "baton.containerSecurity" . | nindent 6 }}
      volumeMounts:
        # The whole directory, since Kubernetes never updates a subPath.
        - { name: config, mountPath: /etc/baton/config, readOnly: true }
        {{- if $values.api.tlsSecret }}
        - { name: tls, mountPath: /etc/baton/tls, readOnly: true }
        {{- end }}
        {{- range $index, $secret := $values.secrets.files }}
        - { name: secret-{{ $index }}, mountPath: /etc/baton/secrets/{{ $secret }}, readOnly: true }
        {{- end }}
  volumes:
    - name: config
      configMap: { name: {{ include "baton.name" .root }} }
    {{- with $values.api.tlsSecret }}
    - name: tls
      secret: { secretName: {{ . | quote }} }
    {{- end }}
    {{- range $index, $secret := $values.secrets.files }}
    - name: secret-{{ $index }}
      secret: { secretName: {{ $secret | quote }} }
    {{- end }}
{{- end }}
