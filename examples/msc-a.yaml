# One of two MSCs that hand calls to each other on loopback. The other is msc-b.yaml.
msc:
  name: msc-a
  number: '999010001'
  pointCode: 0.1.1
  plmn: 001-01

links:
  - name: radio # its BSC and RNC connect here
    protocol: m3ua
    transport: tcp
    listen: 127.0.0.1:2905
    reaches: [0.1.2, 0.1.3]
  - name: to-msc-b
    protocol: m3ua
    transport: tcp
    connect: 127.0.0.1:2907
    reaches: [0.2.2]

ran:
  - name: bsc-a
    type: bsc
    pointCode: 0.1.2
    circuits: 1-31
    cells: [001-01-100-11, 001-01-100-12]
  - name: rnc-a
    type: rnc
    pointCode: 0.1.3
    rnc: 001-01-400-9

neighbours:
  - name: msc-b
    number: '999010002'
    pointCode: 0.2.2
    cells: [001-01-200-*]
    rncs: [001-01-300-7]
    circuits: 1-31

handoverNumbers: [999018000-999018099]

anchor:
  testNumber: '999000000'
  subscribers:
    - { imsi: '001010000000001', msisdn: '999100001' }
    - imsi: '001010000000002'
      msisdn: '999100002'
      ki: ${KI:-000102030405060708090a0b0c0d0e0f} # keep real keys in the environment
      opc: ${OPC:-101112131415161718191a1b1c1d1e1f}

mediaAddress: 127.0.0.1:16000-16999

api:
  grpc: 127.0.0.1:50051
  http: 127.0.0.1:8080
