# The root manifest is also named "optrace", so that a git install gives the library.
# Workspace packages therefore name the library by path (link:), never by "workspace:".
packages:
  - packages/*
  - examples/*
  - bench

autoInstallPeers: false

# Their binaries ship inside registry packages, so no install script has to run.
ignoredBuiltDependencies:
  - esbuild
  - protobufjs
