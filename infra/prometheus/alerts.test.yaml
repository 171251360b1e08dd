# For `promtool test rules`. Each case has series that must raise the alert, beside others that must not.
rule_files: [../../charts/baton/files/alerts.yaml]
tests:
  - interval: 1m
    input_series:
      - { series: 'baton_handover_attempts_total{msc="a", neighbour="b"}', values: 0+10x20 }
      - { series: 'baton_handover_failures_total{msc="a", neighbour="b", cause="timeout"}', values: 0+2x20 }
      - { series: 'baton_handover_attempts_total{msc="a", neighbour="hangs-up"}', values: 0+10x20 }
      - {
          series: 'baton_handover_failures_total{msc="a", neighbour="hangs-up", cause="call-released"}',
          values: 0+5x20,
        }
      - { series: 'baton_handover_failures_total{msc="a", neighbour="hangs-up", cause="timeout"}', values: 0+0.5x20 }
      - { series: 'baton_handover_attempts_total{msc="a", neighbour="quiet"}', values: 0+1x20 }
      - { series: 'baton_handover_failures_total{msc="a", neighbour="quiet", cause="timeout"}', values: 0+1x20 }
    alert_rule_test:
      - alertname: BatonHandoversFailing
        eval_time: 20m
        exp_alerts:
          - exp_labels: { msc: a, neighbour: b, severity: warning }
            exp_annotations: { summary: 'a: over 10% of the handovers with b fail' }

  - interval: 1m
    input_series:
      - { series: 'baton_handover_preparation_seconds_bucket{msc="a", le="1"}', values: 0+90x20 }
      - { series: 'baton_handover_preparation_seconds_bucket{msc="a", le="2.5"}', values: 0+100x20 }
      - { series: 'baton_handover_preparation_seconds_bucket{msc="a", le="+Inf"}', values: 0+100x20 }
      - { series: 'baton_handover_preparation_seconds_bucket{msc="fast", le="1"}', values: 0+99x20 }
      - { series: 'baton_handover_preparation_seconds_bucket{msc="fast", le="2.5"}', values: 0+100x20 }
      - { series: 'baton_handover_preparation_seconds_bucket{msc="fast", le="+Inf"}', values: 0+100x20 }
    alert_rule_test:
      - alertname: BatonPreparationSlow
        eval_time: 20m
        exp_alerts:
          - exp_labels: { msc: a, severity: warning }
            exp_annotations: { summary: 'a: one handover in 20 takes over a second to prepare' }

  - interval: 1m
    input_series:
      - { series: 'baton_gateway_peer_reachable{msc="a", peer="b", pod="0"}', values: 1 0x5 }
      - { series: 'baton_gateway_peer_reachable{msc="a", peer="b", pod="1"}', values: 1 0x5 }
      - { series: 'baton_gateway_peer_reachable{msc="a", peer="by-one", pod="0"}', values: 0x5 }
      - { series: 'baton_gateway_peer_reachable{msc="a", peer="by-one", pod="1"}', values: 1x5 }
    alert_rule_test:
      - alertname: BatonPeerUnreachable
        eval_time: 5m
        exp_alerts:
          - exp_labels: { msc: a, peer: b, severity: critical }
            exp_annotations: { summary: 'a: no gateway reaches b' }

  - interval: 1m
    input_series:
      - { series: 'baton_lanes{msc="a", service="map", pod="0"}', values: 64 64 stale }
      - { series: 'baton_lanes{msc="a", service="vlr", pod="0"}', values: 32x10 }
      - { series: 'baton_lanes{msc="a", service="vlr", pod="1"}', values: 32x10 }
    alert_rule_test:
      - alertname: BatonLanesUnowned
        eval_time: 10m
        exp_alerts:
          - exp_labels: { msc: a, service: map, severity: critical }
            exp_annotations: { summary: 'a: some lanes of map have no replica' }

  - interval: 1m
    input_series:
      - { series: 'up{msc="a", component="map"}', values: 1 0x10 }
      - { series: 'up{msc="a", component="vlr"}', values: 1x7 0x3 }
      - { series: 'up{job="other"}', values: 0x10 }
    alert_rule_test:
      - alertname: BatonReplicaDown
        eval_time: 10m
        exp_alerts:
          - exp_labels: { msc: a, component: map, severity: warning }
            exp_annotations: { summary: 'a: a replica of map cannot be scraped' }

  - interval: 1m
    input_series:
      - { series: 'baton_store_up{msc="a", server="redis", pod="0"}', values: 1 0x5 }
      - { series: 'baton_store_up{msc="a", server="redis", pod="1"}', values: 1x5 }
      - { series: 'baton_store_up{msc="b", server="nats"}', values: 0x5 }
    alert_rule_test:
      - alertname: BatonRedisDown
        eval_time: 5m
        exp_alerts:
          - exp_labels: { msc: a, severity: critical }
            exp_annotations: { summary: 'a: a replica cannot use Redis' }

  - interval: 1m
    input_series:
      - { series: 'baton_store_up{msc="a", server="nats"}', values: 1 0x10 }
      - { series: 'baton_store_up{msc="b", server="redis"}', values: 0x10 }
    alert_rule_test:
      - alertname: BatonNatsDown
        eval_time: 10m
        exp_alerts:
          - exp_labels: { msc: a, severity: warning }
            exp_annotations: { summary: 'a: a replica cannot reach NATS' }

  - interval: 1m
    input_series:
      - { series: 'baton_backlog_seconds{msc="a", component="map"}', values: 0.08x10 }
      - { series: 'baton_backlog_seconds{msc="a", component="vlr"}', values: 0x8 1 1 }
    alert_rule_test:
      - alertname: BatonBacklog
        eval_time: 10m
        exp_alerts:
          - exp_labels: { msc: a, component: map, severity: warning }
            exp_annotations: { summary: 'a: messages wait over 50 ms for map' }

  - interval: 1m
    input_series:
      - { series: 'baton_gateway_refusals_total{msc="a", reason="overload"}', values: 0+5x10 }
      - { series: 'baton_gateway_refusals_total{msc="b", reason="malformed"}', values: 0+5x10 }
    alert_rule_test:
      - alertname: BatonShedding
        eval_time: 10m
        exp_alerts:
          - exp_labels: { msc: a, severity: critical }
            exp_annotations: { summary: 'a: new calls or handovers are being refused' }

  - interval: 1m
    input_series:
      - { series: 'baton_timer_lateness_seconds_bucket{msc="a", component="map", le="0.5"}', values: 0+90x20 }
      - { series: 'baton_timer_lateness_seconds_bucket{msc="a", component="map", le="1"}', values: 0+100x20 }
      - { series: 'baton_timer_lateness_seconds_bucket{msc="a", component="map", le="+Inf"}', values: 0+100x20 }
      - { series: 'baton_timer_lateness_seconds_bucket{msc="a", component="vlr", le="0.5"}', values: 0+100x20 }
      - { series: 'baton_timer_lateness_seconds_bucket{msc="a", component="vlr", le="1"}', values: 0+100x20 }
      - { series: 'baton_timer_lateness_seconds_bucket{msc="a", component="vlr", le="+Inf"}', values: 0+100x20 }
    alert_rule_test:
      - alertname: BatonTimersLate
        eval_time: 20m
        exp_alerts:
          - exp_labels: { msc: a, component: map, severity: warning }
            exp_annotations: { summary: 'a: timers of map fire over 500 ms late' }

  - interval: 1m
    input_series:
      - { series: 'baton_vlr_handover_numbers{msc="a", state="lent", pod="0"}', values: 90x10 }
      - { series: 'baton_vlr_handover_numbers{msc="a", state="free", pod="0"}', values: 10x10 }
      - { series: 'baton_vlr_handover_numbers{msc="a", state="lent", pod="1"}', values: 90x10 }
      - { series: 'baton_vlr_handover_numbers{msc="a", state="free", pod="1"}', values: 10x10 }
      - { series: 'baton_vlr_handover_numbers{msc="has-none", state="lent"}', values: 0x10 }
      - { series: 'baton_vlr_handover_numbers{msc="has-none", state="free"}', values: 0x10 }
    alert_rule_test:
      - alertname: BatonHandoverNumbersLow
        eval_time: 10m
        exp_alerts:
          - exp_labels: { msc: a, severity: warning }
            exp_annotations: { summary: 'a: over 80% of the handover numbers are lent' }

  - interval: 1m
    input_series:
      - { series: 'baton_bearer_circuits{msc="a", peer="b", state="idle"}', values: 2x10 }
      - { series: 'baton_bearer_circuits{msc="a", peer="b", state="busy"}', values: 9x10 }
      - { series: 'baton_bearer_circuits{msc="a", peer="b", state="blocked"}', values: 20x10 }
      - { series: 'baton_bearer_circuits{msc="a", peer="c", state="idle", pod="0"}', values: 4x10 }
      - { series: 'baton_bearer_circuits{msc="a", peer="c", state="busy", pod="0"}', values: 27x10 }
      - { series: 'baton_bearer_circuits{msc="a", peer="c", state="idle", pod="1"}', values: 4x10 }
      - { series: 'baton_bearer_circuits{msc="a", peer="c", state="busy", pod="1"}', values: 27x10 }
    alert_rule_test:
      - alertname: BatonCircuitsLow
        eval_time: 10m
        exp_alerts:
          - exp_labels: { msc: a, peer: b, severity: warning }
            exp_annotations: { summary: 'a: under 10% of the circuits to b are idle' }

  - interval: 1m
    input_series:
      - { series: 'baton_config_reloads_total{msc="a", outcome="refused"}', values: 0 1x15 }
      - { series: 'baton_config_reloads_total{msc="upgraded", outcome="refused"}', values: 0 1 1 stale }
    alert_rule_test:
      - alertname: BatonConfigRefused
        eval_time: 15m
        exp_alerts:
          - exp_labels: { msc: a, severity: warning }
            exp_annotations: { summary: 'a: a replica has refused a new configuration' }

  - interval: 1m
    input_series:
      - { series: 'baton_faults_total{msc="a", service="map"}', values: 0x12 1x3 }
      - { series: 'baton_faults_total{msc="a", service="vlr"}', values: 0 1x15 }
    alert_rule_test:
      - alertname: BatonFaults
        eval_time: 15m
        exp_alerts:
          - exp_labels: { msc: a, service: map, severity: warning }
            exp_annotations: { summary: 'a: a handler of map has failed' }

  - interval: 1m
    input_series:
      - { series: 'baton_dropped_messages_total{msc="a", reason="expired"}', values: 0+3x10 }
      - { series: 'baton_dropped_messages_total{msc="a", reason="doubt"}', values: 0x7 9x3 }
    alert_rule_test:
      - alertname: BatonMessagesDropped
        eval_time: 10m
        exp_alerts:
          - exp_labels: { msc: a, reason: expired, severity: warning }
            exp_annotations: { summary: 'a: messages are being dropped (expired)' }
