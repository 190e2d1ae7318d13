packages:
  - packages/*
  - apps/*
engineStrict: true
nodeVersion: 20.19.0 # every dependency must allow the oldest Node that Eigenframe does
onlyBuiltDependencies:
  - esbuild
