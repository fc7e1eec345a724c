// Preloaded into a measured process, which then ends its stderr with its peak memory in KiB and its CPU time in µs.
process.on("exit", () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  process.stderr.write(`\n${maxRSS} ${userCPUTime + systemCPUTime}`);
});
