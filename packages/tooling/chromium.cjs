// Tests and benchmarks find their browser as the `kscreen` command does.
module.exports = require('../kscreen/src/cli/pages/chromium.cjs');
