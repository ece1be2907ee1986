packages:
  - packages/*
  - apps/*
  - e2e

# Root scripts install only what they need, and pnpm would otherwise install the rest before a command.
verifyDepsBeforeRun: false

allowBuilds:
  esbuild: true
  node: true
  protobufjs: false
