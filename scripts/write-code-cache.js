// Runs one check, then saves the code that V8 compiled for it. The launcher starts from that.
const { writeFileSync } = require('node:fs');
const { loadBundle } = require('../dist/cli.js');

const { script, bundle } = loadBundle();
bundle.main(['check', 'exercises/post/add-one-e.yaml']).then(() => {
  writeFileSync('dist/tapemark.js.cache', script.createCachedData());
  process.exitCode = 0;
});
