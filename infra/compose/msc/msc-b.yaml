msc: { name: msc-b, number: '999010002', pointCode: 0.2.2, plmn: 001-01 }
links:
  - { name: radio, transport: tcp, listen: '0.0.0.0:2905', reaches: [0.2.3] }
  - { name: from-msc-a, transport: tcp, listen: '0.0.0.0:2907', reaches: [0.1.1] }
ran:
  - { name: bsc-b, type: bsc, pointCode: 0.2.3, circuits: 1-31, cells: [001-01-200-21] }
neighbours:
  - { name: msc-a, number: '999010001', pointCode: 0.1.1, cells: [001-01-100-11], circuits: 1-31, traceContext: true }
handoverNumbers: [999019000-999019099]
anchor:
  testNumber: '999000000'
  subscribers: [{ imsi: '001010000001001', msisdn: '999200001', count: 100 }]
api: { http: '0.0.0.0:8080', allowUnauthenticated: true }
