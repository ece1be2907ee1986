packages:
  - packages/*
  - apps/*

allowBuilds:
  esbuild: true
  node: true
  protobufjs: false
