packages:
  - packages/*
  - apps/*
  - e2e
  - packages/nestjs/test/nest11

# Root scripts install only what they need, and pnpm would otherwise install the rest before a command.
verifyDepsBeforeRun: false

# Only apps/next-demo and e2e need Next, which pnpm would also install as the adapter's peer.
overrides:
  "@spanloom/next>next": "-"

allowBuilds:
  "@apollo/protobufjs": false
  "@nestjs/core": false
  "@parcel/watcher": false
  "@scarf/scarf": false
  esbuild: true
  msgpackr-extract: false
  node: true
  protobufjs: false
  sharp: false
