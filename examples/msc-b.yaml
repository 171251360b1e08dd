# One of two MSCs that hand calls to each other on loopback. The other is msc-a.yaml.
msc:
  name: msc-b
  number: '999010002'
  pointCode: 0.2.2
  plmn: 001-01

links:
  - name: radio # its BSC and RNC connect here
    protocol: m3ua
    transport: tcp
    listen: 127.0.0.1:2906
    reaches: [0.3.3, 0.4.4]
  - name: from-msc-a
    protocol: m3ua
    transport: tcp
    listen: 127.0.0.1:2907
    reaches: [0.1.1]

ran:
  - name: bsc-b
    type: bsc
    pointCode: 0.3.3
    bearer: aoip
    cells: [001-01-200-21, 001-01-200-22]
  - name: rnc-b
    type: rnc
    pointCode: 0.4.4
    rnc: 001-01-300-7

neighbours:
  - name: msc-a
    number: '999010001'
    pointCode: 0.1.1
    cells: [001-01-100-*]
    rncs: [001-01-400-9]
    circuits: 1-31

handoverNumbers: [999019000-999019099]

timers: { T204: 10s }

anchor:
  testNumber: '999000000'
  subscribers:
    - { imsi: '001010000000101', msisdn: '999200001' }

mediaAddress: 127.0.0.1:17000-17999

api:
  grpc: 127.0.0.1:50052
  http: 127.0.0.1:8081
