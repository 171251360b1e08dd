version: v2
modules:
  - path: proto
lint:
  use: [STANDARD]
  # The services' names are fixed, and several calls return the same resource.
  except: [SERVICE_SUFFIX, RPC_REQUEST_RESPONSE_UNIQUE, RPC_REQUEST_STANDARD_NAME, RPC_RESPONSE_STANDARD_NAME]
breaking:
  use: [PACKAGE]
