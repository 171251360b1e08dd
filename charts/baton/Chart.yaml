apiVersion: v2
name: baton
description: One MSC's handover control plane for 2G and 3G mobile networks
type: application
version: 0.1.0
appVersion: 0.1.0
# The pod-index label, and the sleep action before a stop.
kubeVersion: '>=1.30.0-0'
