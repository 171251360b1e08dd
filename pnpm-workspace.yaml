packages:
  - packages/*
  - services/*

# No dependency needs its install script: each ships its binaries as optional packages.
ignoredBuiltDependencies:
  - '@bufbuild/buf'
  - esbuild
  - protobufjs
