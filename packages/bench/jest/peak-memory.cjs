process.on('exit', () => console.log(`peak KiB: ${process.resourceUsage().maxRSS}`));
