packages:
  - packages/*
  - fixtures/demo-app

# Lets `npm test`, `npm run demo` and `npm run build` work in a fresh clone.
verifyDepsBeforeRun: install

# No dependency needs its install script, and the root's `prepare` is only for installs from git.
ignoreScripts: true
