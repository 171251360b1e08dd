# An MSC that reaches its BSC (osmo-bsc-aoip.cfg) and its neighbour through a pair of STPs.
msc: { name: msc-a, number: '999010001', pointCode: 0.1.1, plmn: 001-01 }

links:
  # Multi-homed, and configured in osmo-stp.cfg under these source addresses.
  - name: stp-1
    connect: [127.0.1.1:2905, 127.0.1.2:2905]
    bind: [127.0.2.1:2906, 127.0.2.2:2906]
    routingContext: 1
  - { name: stp-2, connect: 127.0.3.1:2905, bind: 127.0.2.2:2907, routingContext: 1, priority: 1 }

ran:
  - { name: bsc, type: bsc, pointCode: 0.23.3, bearer: aoip, cells: [001-01-1-*] }

neighbours:
  - name: msc-b
    number: '999010002'
    pointCode: 0.2.2
    cells: [001-01-2-*]
    circuits: 1-31
    circuitEndpoints: { gateway: mgw-b, offset: 32 }

handoverNumbers: [99901800000-99901800099]

mediaGateways:
  - { name: mgw-a, address: 127.0.0.21:2427, endpoints: 1-32 }
  - { name: mgw-b, address: 127.0.0.22:2427, endpoints: [] }

anchor:
  testNumber: '999000000'
  subscribers: [{ imsi: '001010000000001', msisdn: '99901100001', count: 2 }]
