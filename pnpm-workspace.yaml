packages:
  - packages/*
  - packages/examples/sharing/*
# These ship their binaries as packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - unrs-resolver
