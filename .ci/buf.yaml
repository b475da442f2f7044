version: v2
modules:
  - path: protos
  - path: imports
lint:
  use: [STANDARD, COMMENTS]
  # AIP-131 and AIP-133: a standard method returns the resource itself.
  except: [RPC_REQUEST_RESPONSE_UNIQUE, RPC_RESPONSE_STANDARD_NAME]
breaking:
  use: [FILE]
