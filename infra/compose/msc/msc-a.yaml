msc: { name: msc-a, number: '999010001', pointCode: 0.1.1, plmn: 001-01 }
links:
  - { name: radio, transport: tcp, listen: '0.0.0.0:2905', reaches: [0.1.2] }
  - { name: to-msc-b, transport: tcp, connect: 'msc-b:2907', reaches: [0.2.2] }
ran:
  - { name: bsc-a, type: bsc, pointCode: 0.1.2, circuits: 1-31, cells: [001-01-100-11] }
neighbours:
  - { name: msc-b, number: '999010002', pointCode: 0.2.2, cells: [001-01-200-21], circuits: 1-31, traceContext: true }
handoverNumbers: [999018000-999018099]
anchor:
  testNumber: '999000000'
  subscribers: [{ imsi: '001010000000001', msisdn: '999100001', count: 100 }]
api: { http: '0.0.0.0:8080', allowUnauthenticated: true }
