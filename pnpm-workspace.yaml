packages:
  - packages/*
  - services/*
  - test
  - bench

# Every package's tests use it. The root package cannot depend on it, since npm reads that one too.
publicHoistPattern:
  - '@baton/testkit'

# No dependency needs its install script: each ships its binaries as optional packages.
ignoredBuiltDependencies:
  - '@bufbuild/buf'
  - esbuild
  - koffi
  - protobufjs
