# One of two MSCs that switch speech on an osmo-mgw each (osmo-mgw.cfg, on 127.0.0.21 and 127.0.0.22).
# Their circuits are the endpoints 33 to 63 of MSC-B's gateway, which needs `number endpoints 64`.
msc: { name: msc-b, number: '999010002', pointCode: 0.2.2, plmn: 001-01 }

links:
  - { name: edge, protocol: m3ua, transport: tcp, listen: 127.0.0.1:2905, reaches: [0.1.1] }
  - { name: bss, protocol: m3ua, transport: sctp, listen: 127.0.0.1:2912, reaches: [0.2.7] }

ran:
  - { name: aoip, type: bsc, pointCode: 0.2.7, bearer: aoip, cells: [001-01-200-*] }

neighbours:
  - name: msc-a
    number: '999010001'
    pointCode: 0.1.1
    cells: [001-01-100-*]
    circuits: 1-31
    circuitEndpoints: { gateway: mgw-b, offset: 32 }

handoverNumbers: [99901900000-99901900099]

mediaGateways:
  - { name: mgw-b, address: 127.0.0.22:2427, endpoints: 1-32 }
