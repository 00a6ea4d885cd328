# Run `make generate`, which installs these plugins and puts them on the PATH.
version: v2
plugins:
  - local: protoc-gen-go
    out: proto
    opt: paths=source_relative
  - local: protoc-gen-go-grpc
    out: proto
    opt: paths=source_relative

  # The description of JSON over HTTP, which has the unary calls of the API.
  - local: protoc-gen-openapiv2
    out: server/internal/gateway
    opt:
      - generate_unbound_methods=true
      - allow_merge=true
      - merge_file_name=loadstone
      - openapi_naming_strategy=simple
      - openapi_configuration=server/internal/gateway/openapi.yaml
    strategy: all
    types: [loadstone.v1]
    exclude_types: [loadstone.v1.LoadstoneService.StreamEnvelope]

  # Python's gRPC generator exists only inside grpcio-tools' own protoc.
  - protoc_builtin: python
    protoc_path: [python-grpc-tools-protoc, --grpc_python_out=client/python/src]
    out: client/python/src
    exclude_types: &goOnly [loadstone.file.v1] # Only the command line reads project files.
  - local: protoc-gen-mypy
    out: client/python/src
    exclude_types: *goOnly
    opt: quiet
  - local: protoc-gen-mypy_grpc
    out: client/python/src
    exclude_types: *goOnly
    opt: [quiet, only_sync]

  - local: protoc-gen-ts_proto
    out: client/typescript/src/generated
    exclude_types: *goOnly
    opt: [outputServices=grpc-js, esModuleInterop=true, importSuffix=.js]
    strategy: all

  - protoc_builtin: java
    out: client/java/generated
    exclude_types: *goOnly
  - local: protoc-gen-grpc-java
    out: client/java/generated
    exclude_types: *goOnly
