{{- $mscs := list "msc-a" "msc-b" }}
{{- $first := get .Subcharts "msc-a" }}
# What the lab needs to know of each MSC: its links, radio networks and subscribers, and none of its secrets.
apiVersion: v1
kind: ConfigMap
metadata:
  name: lab
  namespace: {{ .Release.Namespace | quote }}
data:
  {{- range $mscs }}
  {{ . }}.yaml: |
    {{- omit (get $.Values .).config "api" "redis" "nats" | toYaml | nindent 4 }}
  {{- end }}
---
# Plays both MSCs' BSCs and a mobile. It fails unless every handover completes.
apiVersion: v1
kind: Pod
metadata:
  name: lab
  namespace: {{ .Release.Namespace | quote }}
  labels:
    app.kubernetes.io/name: baton-lab
  annotations:
    helm.sh/hook: test
spec:
  {{- include "baton.podBasics" $first | nindent 2 }}
  restartPolicy: Never
  containers:
    - name: lab
      image: {{ include "baton.image" $first | quote }}
      imagePullPolicy: {{ $first.Values.image.pullPolicy }}
      command: [baton]
      args:
        - load
        {{- range $mscs }}
        - --config=/etc/baton/lab/{{ . }}.yaml
        - --host={{ . }}={{ . }}-gateway
        {{- end }}
        - --rate=1
        - --handovers={{ .Values.lab.handovers }}
      {{- include "baton.containerSecurity" . | nindent 6 }}
      volumeMounts:
        - { name: config, mountPath: /etc/baton/lab, readOnly: true }
  volumes:
    - name: config
      configMap: { name: lab }
