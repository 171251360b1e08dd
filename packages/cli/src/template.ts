/** What `baton init` writes. It runs as it stands, and also with every commented key turned on. */
export const TEMPLATE = `# One MSC. Only msc and links are required, and docs/configuration.md has every key.
# "baton check --config FILE" validates this file, and "baton run --config FILE" runs it.
# A value may come from the environment, written as a dollar sign and {NAME} or {NAME:-default}.
# Neighbours, cells, timers and number ranges reload when the file is saved.

msc:
  name: msc-a
  number: '999010001' # its E.164 number, which is also its global title
  pointCode: 0.1.1 # 3-8-3, or a decimal number
  plmn: 001-01 # MCC-MNC

# Signalling associations. Each either listens or connects.
links:
  - name: radio
    protocol: m3ua # or ipa, for SCCPlite
    transport: tcp # or sctp
    listen: 127.0.0.1:2905
    reaches: [0.1.2, 0.1.3] # the point codes behind it
  - name: to-msc-b
    protocol: m3ua
    transport: tcp
    connect: 127.0.0.1:2907
    reaches: [0.2.2]

# This MSC's own radio networks.
ran:
  - name: bsc-a
    type: bsc
    pointCode: 0.1.2
    bearer: cic # or aoip, which has no circuits
    circuits: 1-31
    cells: [001-01-100-11, 001-01-100-12] # MCC-MNC-LAC-CI
  - name: rnc-a
    type: rnc
    pointCode: 0.1.3
    rnc: 001-01-400-9 # MCC-MNC-LAC-RNC id

# The MSCs that calls may be handed to, and the only ones that may hand calls here.
neighbours:
  - name: msc-b
    number: '999010002'
    pointCode: 0.2.2
    mapVersion: 3 # the highest that is offered to it
    cells: [001-01-200-*] # * is every cell of a location area
    rncs: [001-01-300-7]
    circuits: 1-31 # the ISUP CICs shared with it

# Each is lent for a moment, to route an incoming handover's circuit here.
handoverNumbers: [999018000-999018099]

# Any timer, by its name in the specification.
# timers: { T204: 10s }

# The built-in call control. Leave it out to attach your own over gRPC.
anchor:
  testNumber: '999000000' # a call to it is answered at once
  subscribers: # anyone else is refused; with ki and opc, calls are authenticated and ciphered
    - { imsi: '001010000000001', msisdn: '999100001' }

api:
  grpc: 127.0.0.1:50051 # for "baton status" and the other commands
  http: 127.0.0.1:8080 # the console, /metrics, /healthz and /readyz
  # A port beyond loopback needs tokens or client certificates.
  # tokens: [{ token: '\${BATON_TOKEN}', rights: operate }]
  # tls: { cert: server.pem, key: server.key }
  # maskImsi: true

# With these, replicas share the calls ("baton serve"), and calls outlive a process.
# redis: redis://127.0.0.1:6379
# nats: nats://127.0.0.1:4222
`;
