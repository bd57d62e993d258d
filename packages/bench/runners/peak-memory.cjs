const { writeFileSync } = require('node:fs');

process.on('exit', () => writeFileSync(process.env.PEAKS, String(process.resourceUsage().maxRSS)));
