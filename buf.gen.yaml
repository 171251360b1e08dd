version: v2
plugins:
  - local: protoc-gen-ts_proto
    out: packages/contracts/src/gen
    opt:
      - env=node
      - importSuffix=.ts
      - enumsAsLiterals=true
      - removeEnumPrefix=true
      - unrecognizedEnum=false
      - oneof=unions-value
      - useExactTypes=false
      - initializeFieldsAsUndefined=false
      - outputJsonMethods=false
      - outputServices=grpc-js
      - exportCommonSymbols=false
      - annotateFilesWithVersion=false
