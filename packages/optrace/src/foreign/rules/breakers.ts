// Circuit breakers and bulkheads: opossum's by code, cockatiel's by its words, and others' by name.
import { type Kinds, lookUp, type Rule } from "./rule.ts";

const CODES: Kinds = { unavailable: /^EOPENBREAKER$/, resource_exhausted: /^ESEMLOCKED$/ };

const NAMES: Kinds = {
  unavailable: /^((Broken|Isolated|Open)Circuit|Circuit(Breaker)?(Open|Broken))(Error|Exception)$/,
  resource_exhausted: /^Bulkhead\w+Error$/,
};

const WORDS: Kinds = {
  unavailable: /^Execution prevented because the circuit breaker is open$/,
  resource_exhausted: /^Bulkhead capacity exceeded/,
};

export const breakers: Rule = ({ name, message, facts: { code } }) =>
  lookUp(code, CODES) ?? lookUp(name, NAMES) ?? lookUp(message, WORDS);
