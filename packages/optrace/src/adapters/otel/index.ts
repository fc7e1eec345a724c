export { instrument } from "./instrument.ts";
export { recordError } from "./record-error.ts";
