apiVersion: v2
name: two-mscs
description: Two MSCs, and a lab that hands a call between them under `helm test`
type: application
version: 0.1.0
appVersion: 0.1.0
dependencies:
  - { name: baton, alias: msc-a, version: '>=0.1.0', repository: file://../baton }
  - { name: baton, alias: msc-b, version: '>=0.1.0', repository: file://../baton }
