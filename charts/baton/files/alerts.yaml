# docs/operations.md says what to do on each alert. The scraper adds the labels `msc` and `component`.
# The chart narrows every selector on `msc` to its own release.
groups:
  - name: baton
    rules:
      - alert: BatonHandoversFailing
        # A call that ends, or a handover that is called off, is nobody's fault.
        expr: |
          sum by (msc, neighbour) (rate(baton_handover_failures_total{msc!="", cause!~"call-released|cancelled"}[10m]))
            / sum by (msc, neighbour) (rate(baton_handover_attempts_total{msc!=""}[10m])) > 0.1
          and sum by (msc, neighbour) (increase(baton_handover_attempts_total{msc!=""}[10m])) >= 20
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.msc }}: over 10% of the handovers with {{ $labels.neighbour }} fail'

      - alert: BatonPreparationSlow
        expr: |
          histogram_quantile(0.95, sum by (msc, le) (rate(baton_handover_preparation_seconds_bucket{msc!=""}[10m]))) > 1
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.msc }}: one handover in 20 takes over a second to prepare'

      - alert: BatonPeerUnreachable
        expr: max by (msc, peer) (baton_gateway_peer_reachable{msc!=""}) == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.msc }}: no gateway reaches {{ $labels.peer }}'

      - alert: BatonLanesUnowned
        # Also where a service has no replica left to say so.
        expr: |
          (
            sum by (msc, service) (baton_lanes{msc!=""})
            or 0 * max by (msc, service) (max_over_time(baton_lanes{msc!=""}[6h]))
          ) < 64
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.msc }}: some lanes of {{ $labels.service }} have no replica'

      - alert: BatonReplicaDown
        expr: up{msc!=""} == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.msc }}: a replica of {{ $labels.component }} cannot be scraped'

      - alert: BatonRedisDown
        expr: min by (msc) (baton_store_up{msc!="", server="redis"}) == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.msc }}: a replica cannot use Redis'

      - alert: BatonNatsDown
        expr: min by (msc) (baton_store_up{msc!="", server="nats"}) == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.msc }}: a replica cannot reach NATS'

      - alert: BatonBacklog
        expr: max by (msc, component) (baton_backlog_seconds{msc!=""}) > 0.05
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.msc }}: messages wait over 50 ms for {{ $labels.component }}'

      - alert: BatonShedding
        expr: sum by (msc) (rate(baton_gateway_refusals_total{msc!="", reason=~"overload|rate-limit"}[2m])) > 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.msc }}: new calls or handovers are being refused'

      - alert: BatonTimersLate
        expr: |
          histogram_quantile(0.99, sum by (msc, component, le) (rate(baton_timer_lateness_seconds_bucket{msc!=""}[5m]))) > 0.5
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.msc }}: timers of {{ $labels.component }} fire over 500 ms late'

      - alert: BatonHandoverNumbersLow
        expr: |
          max by (msc) (baton_vlr_handover_numbers{msc!="", state="lent"})
            / sum by (msc) (max by (msc, state) (baton_vlr_handover_numbers{msc!=""})) > 0.8
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.msc }}: over 80% of the handover numbers are lent'

      - alert: BatonCircuitsLow
        expr: |
          max by (msc, peer) (baton_bearer_circuits{msc!="", state="idle"})
            / sum by (msc, peer) (max by (msc, peer, state) (baton_bearer_circuits{msc!=""})) < 0.1
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.msc }}: under 10% of the circuits to {{ $labels.peer }} are idle'

      - alert: BatonConfigRefused
        expr: |
          sum by (msc) (
            increase(baton_config_reloads_total{msc!="", outcome="refused"}[30m])
            and baton_config_reloads_total{msc!="", outcome="refused"}
          ) > 0
        # The replicas that an upgrade is about to replace refuse its configuration too, but not for this long.
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.msc }}: a replica has refused a new configuration'

      - alert: BatonFaults
        expr: sum by (msc, service) (increase(baton_faults_total{msc!=""}[10m])) > 0
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.msc }}: a handler of {{ $labels.service }} has failed'

      - alert: BatonMessagesDropped
        expr: sum by (msc, reason) (increase(baton_dropped_messages_total{msc!=""}[2m])) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.msc }}: messages are being dropped ({{ $labels.reason }})'
