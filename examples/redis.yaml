# An MSC whose services run as separate processes (`baton serve SERVICE`) on Redis and NATS.
# It reaches its BSC and its neighbour through an STP, and shares circuits with a transit exchange.
msc:
  name: msc-c
  number: '999010003'
  pointCode: 0.5.1
  plmn: 001-01

links:
  - name: stp
    protocol: m3ua
    transport: ${STP_TRANSPORT:-tcp}
    connect: ${STP_ADDRESS:-127.0.0.1:2905}
    routingContext: 1
    reaches: [0.5.2, 0.1.1, 0.9.1]

ran:
  - name: bsc-c
    type: bsc
    pointCode: 0.5.2
    bearer: aoip
    cells: [001-01-500-*]

neighbours:
  - name: msc-a
    number: '999010001'
    pointCode: 0.1.1
    cells: [001-01-100-*]
    trunk: { pointCode: 0.9.1, circuits: [1-15, 17-31] }

handoverNumbers: [999017000-999017999]

anchor:
  testNumber: '999000000'
  subscribers:
    - { imsi: '001010000001000', msisdn: '999301000', count: 1000 }

redis:
  url: ${REDIS_URL:-redis://127.0.0.1:6379}
  password: ${REDIS_PASSWORD:-}

nats: ${NATS_URL:-nats://127.0.0.1:4222}

# No `api` here: give each process its own ports with --http and --grpc.
