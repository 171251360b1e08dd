global: { scrape_interval: 5s, evaluation_interval: 15s }
rule_files: [alerts*.yaml]
scrape_configs:
  - job_name: baton
    static_configs:
      - { targets: ['msc-a:8080'], labels: { msc: msc-a, component: all } }
      - { targets: ['msc-b:8080'], labels: { msc: msc-b, component: all } }
