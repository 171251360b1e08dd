# The names are fixed, so install it once in a namespace.
msc-a:
  fullnameOverride: msc-a
  image: &image { repository: baton }
  defaults: &small
    replicas: 1
    resources:
      requests: { cpu: 20m }
  services:
    gateway: { replicas: 2 }
  config:
    msc: { name: msc-a, number: '999010001', pointCode: 0.1.1, plmn: 001-01 }
    links:
      - { name: radio, transport: tcp, listen: 2905, reaches: [0.1.2] }
      - { name: to-msc-b, transport: tcp, connect: 'msc-b-gateway:2907', trafficMode: loadshare, reaches: [0.2.2] }
    ran:
      - { name: bsc-a, type: bsc, pointCode: 0.1.2, circuits: 1-31, cells: [001-01-100-11] }
    neighbours:
      - {
          name: msc-b,
          number: '999010002',
          pointCode: 0.2.2,
          cells: [001-01-200-21],
          circuits: 1-31,
          traceContext: true,
        }
    handoverNumbers: [999018000-999018099]
    anchor:
      subscribers:
        - { imsi: '001010000000001', msisdn: '999100001', count: 100 }

msc-b:
  fullnameOverride: msc-b
  image: *image
  defaults: *small
  config:
    msc: { name: msc-b, number: '999010002', pointCode: 0.2.2, plmn: 001-01 }
    links:
      - { name: radio, transport: tcp, listen: 2905, reaches: [0.2.3] }
      - { name: from-msc-a, transport: tcp, listen: 2907, trafficMode: loadshare, reaches: [0.1.1] }
    ran:
      - { name: bsc-b, type: bsc, pointCode: 0.2.3, circuits: 1-31, cells: [001-01-200-21] }
    neighbours:
      - {
          name: msc-a,
          number: '999010001',
          pointCode: 0.1.1,
          cells: [001-01-100-11],
          circuits: 1-31,
          traceContext: true,
        }
    handoverNumbers: [999019000-999019099]
    anchor:
      subscribers:
        - { imsi: '001010000001001', msisdn: '999200001', count: 100 }

lab:
  handovers: 1
