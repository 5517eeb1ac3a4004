packages:
  - packages/*

# Lets `npm test`, `npm run demo` and `npm run build` work in a fresh clone.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: false # Its binary comes as an optional dependency.
