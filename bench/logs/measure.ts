import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { median } from "../report.ts";

/** A command, and what its runs gave. */
export interface Case {
  name: string;
  command: readonly [string, ...string[]];
  /** Reduces what it printed to what is compared. */
  answer: (stdout: string) => string;
  seconds: number[];
  /** NaN for a process that does not report these. */
  cpuSeconds: number[];
  megabytes: number;
  answers: Set<string>;
}

export function newCase(name: string, command: Case["command"], answer: Case["answer"]): Case {
  return { name, command, answer, seconds: [], cpuSeconds: [], megabytes: 0, answers: new Set() };
}

/** Times whole processes, start-up included. The cases take turns, so a busy moment hits them all. */
export function measure(cases: readonly Case[], rounds: number, scratch: string): void {
  for (let round = 0; round < rounds; round++) {
    for (const each of cases) {
      const [command, ...args] = each.command;
      const output = openSync(scratch, "w");
      const started = performance.now();
      const { status, stderr, error } = spawnSync(command, args, {
        encoding: "utf8",
        stdio: ["ignore", output, "pipe"],
      });
      each.seconds.push((performance.now() - started) / 1000);
      closeSync(output);
      if (status !== 0) throw new Error(`${each.name} failed: ${error?.message ?? stderr}`);
      const [kibibytes = NaN, micros = NaN] = /(\d+) (\d+)$/.exec(stderr)?.slice(1).map(Number) ?? [];
      each.megabytes = Math.max(each.megabytes, (kibibytes * 1024) / 1e6);
      each.cpuSeconds.push(micros / 1e6);
      each.answers.add(each.answer(readFileSync(scratch, "latin1")));
    }
  }
}

export const ratio = (each: Case, to: Case): number => median(each.seconds) / median(to.seconds);

/** Prints the cases as a table, with their times as multiples of the first one's. */
export function printCases(heading: string, cases: readonly [Case, ...Case[]]): void {
  const known = (value: number, text: string): string => (Number.isNaN(value) ? "not measured" : text);
  console.log(
    `\n${heading}\n\n| Case | Runs | Median | Ratio | Ratio of CPU time | Peak memory |\n| --- |${" ---: |".repeat(5)}`,
  );
  for (const each of cases) {
    const cpu = median(each.cpuSeconds) / median(cases[0].cpuSeconds);
    const times = [
      `${median(each.seconds).toFixed(2)} s`,
      ratio(each, cases[0]).toFixed(2),
      known(cpu, cpu.toFixed(2)),
    ];
    const cells = [
      each.name,
      each.seconds.length,
      ...times,
      known(each.megabytes, `${Math.round(each.megabytes)} MB`),
    ];
    console.log(`| ${cells.join(" | ")} |`);
  }
  console.log();
}

export function check(claim: string, holds: boolean): void {
  console.log(`${holds ? "met   " : "MISSED"}  ${claim}`);
  if (!holds) process.exitCode = 1;
}

/** Checks that every run of these cases gave the same answer, and prints it. */
export function checkAlike(what: string, cases: readonly Case[]): void {
  const answers = new Set(cases.flatMap((each) => [...each.answers]));
  check(`${what}: ${[...answers].join(" / ")}`, answers.size === 1 && !answers.has(""));
}
