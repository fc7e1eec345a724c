export { type Exploration, type ExplorationError, explore } from "./explore.ts";
export type { Fault } from "./fault.ts";
export { withFaults } from "./with-faults.ts";
