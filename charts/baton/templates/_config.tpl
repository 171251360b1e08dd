{{/* baton's configuration file: `config`, and what the chart adds to it. */}}
{{- define "baton.config" -}}
{{- $config := deepCopy .Values.config }}
{{- $name := include "baton.name" . }}
{{- if not (kindIs "map" $config.anchor) }}
  {{- $_ := unset $config "anchor" }}
{{- end }}

{{- range $link := $config.links }}
  {{- if regexMatch "^[0-9]+$" (toString $link.listen) }}
    {{- $_ := set $link "listen" (printf "%s:%v" $.Values.listenAddress $link.listen) }}
  {{- end }}
{{- end }}

{{- $api := $config.api | default dict }}
{{- $tokens := list (dict "token" "${BATON_READ_TOKEN}" "rights" "read") (dict "token" "${BATON_OPERATE_TOKEN}" "rights" "operate") }}
{{- $_ := set $api "tokens" (concat $tokens ($api.tokens | default list)) }}
{{- if .Values.api.tlsSecret }}
  {{- $_ := set $api "tls" (merge (dict "cert" "/etc/baton/tls/tls.crt" "key" "/etc/baton/tls/tls.key") ($api.tls | default dict)) }}
{{- end }}
{{- $_ := set $config "api" $api }}

{{- $included := dict
  "redis" (dict "url" (printf "redis://%s-redis:6379" $name) "password" "${REDIS_PASSWORD}")
  "nats" (dict "servers" (list (printf "nats://%s-nats:4222" $name)) "token" "${NATS_TOKEN}") }}
{{- range $server, $settings := $included }}
  {{- if eq (get $.Values $server).included (hasKey $config $server) }}
    {{- fail (printf "either leave %s.included on, or turn it off and set config.%s" $server $server) }}
  {{- else if not (hasKey $config $server) }}
    {{- $_ := set $config $server $settings }}
  {{- end }}
{{- end }}
{{- toYaml $config }}
{{- end }}

{{/* Changes only when the configuration needs a restart. */}}
{{- define "baton.checksum" -}}
{{- $config := include "baton.config" . | fromYaml }}
{{- range $key := .Files.Get "files/reloadable.yaml" | fromYamlArray }}
  {{- $path := splitList "." $key }}
  {{- $holders := list $config }}
  {{- if eq (len $path) 2 }}
    {{- $section := get $config (first $path | trimSuffix "[]") }}
    {{- $holders = kindIs "slice" $section | ternary $section (list ($section | default dict)) }}
  {{- end }}
  {{- range $holders }}
    {{- $_ := unset . (last $path) }}
  {{- end }}
{{- end }}
{{- toJson $config | sha256sum }}
{{- end }}

{{/* The ports of the links that listen, by names such as sctp-2905. */}}
{{- define "baton.signallingPorts" -}}
{{- $ports := dict }}
{{- range $link := .Values.config.links }}
  {{- $byDefault := eq (lower ($link.protocol | default "")) "ipa" | ternary "tcp" "sctp" }}
  {{- $transport := $link.transport | default $byDefault | lower }}
  {{- range kindIs "slice" $link.listen | ternary $link.listen (compact (list $link.listen)) }}
    {{- $port := regexFind "[0-9]+$" (toString .) | required (printf "link %s: listen must end in a port, for its Service" $link.name) }}
    {{- $_ := set $ports (printf "%s-%s" $transport $port) (dict "port" (atoi $port) "protocol" (upper $transport)) }}
  {{- end }}
{{- end }}
{{- toYaml $ports }}
{{- end }}
