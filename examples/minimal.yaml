# The least that baton needs: who it is, and one signalling link.
msc:
  name: msc
  number: '999010001'
  pointCode: 0.1.1
  plmn: 001-01

links:
  - name: edge
    protocol: m3ua
    transport: tcp
    listen: 127.0.0.1:2905
