// Preloaded into a measured process, which then ends its stderr with its peak memory in KiB.
process.on("exit", () => process.stderr.write(`\n${process.resourceUsage().maxRSS}`));
