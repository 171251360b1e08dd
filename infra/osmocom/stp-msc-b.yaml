# The neighbour of stp-msc-a.yaml. It registers with both STPs, and its BSC connects straight to it.
msc: { name: msc-b, number: '999010002', pointCode: 0.2.2, plmn: 001-01 }

links:
  - { name: stp-1, connect: 127.0.1.2:2905, bind: 127.0.4.1:0, register: true }
  - { name: stp-2, connect: 127.0.3.1:2905, register: true, priority: 1 }
  - { name: bsc, listen: 127.0.4.1:2905, reaches: [0.23.4] }

ran:
  - { name: bsc, type: bsc, pointCode: 0.23.4, bearer: aoip, cells: [001-01-2-*] }

neighbours:
  - name: msc-a
    number: '999010001'
    pointCode: 0.1.1
    cells: [001-01-1-*]
    circuits: 1-31
    circuitEndpoints: { gateway: mgw-b, offset: 32 }

handoverNumbers: [99901900000-99901900099]

mediaGateways:
  - { name: mgw-b, address: 127.0.0.22:2427, endpoints: 1-32 }
