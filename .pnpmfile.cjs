/** The manifest that goes into a tarball. */
function beforePacking(manifest) {
  delete manifest.scripts;
  delete manifest.devDependencies;
  // The CLI bundles its dependencies. They are listed so that a new version of one gives it a new version too.
  if (manifest.name === "@eigenframe/cli") delete manifest.dependencies;
  for (const entry of Object.values(manifest.exports ?? {})) delete entry["@eigenframe/source"];
  return manifest;
}

module.exports = { hooks: { beforePacking } };
