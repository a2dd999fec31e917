// Preloaded into a measured process: writes its peak resident memory, in KB, to descriptor 3.
const { writeSync } = require('node:fs');

process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));
