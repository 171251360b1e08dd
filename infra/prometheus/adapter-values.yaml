# Values for the prometheus-adapter chart: the two custom metrics that baton's autoscalers ask for.
rules:
  custom:
    - seriesQuery: baton_busy_seconds_total{namespace!="", pod!=""}
      name: { as: baton_busy }
      metricsQuery: max by (<<.GroupBy>>) (rate(<<.Series>>{<<.LabelMatchers>>}[1m]))
      resources: &resources
        overrides:
          namespace: { resource: namespace }
          pod: { resource: pod }
    - seriesQuery: baton_backlog_seconds{namespace!="", pod!=""}
      name: { as: baton_backlog_seconds }
      metricsQuery: max by (<<.GroupBy>>) (avg_over_time(<<.Series>>{<<.LabelMatchers>>}[1m]))
      resources: *resources
