#!/usr/bin/env node
// Committed, unlike dist/, so that a package manager can link it before the first build.
require('../dist/cli.js').runProcess();
