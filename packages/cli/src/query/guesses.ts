// The likeliest meaning of a name that the logs do not have.
import { distance } from "fastest-levenshtein";
import { shellWord } from "../output/text.ts";
import type { Facts } from "./facts.ts";
import { failuresOf, secondariesOf } from "./failures.ts";
import type { Pair } from "./filter.ts";
import { kinds } from "./kinds.ts";
import type { Outline } from "./outline.ts";
import { has, type Picks } from "./picks.ts";

/** The name that differs least, if by no more than case, punctuation or a slip of the fingers. */
export function nearest(typed: string, names: Iterable<string>): string | undefined {
  const bare = (name: string): string => name.toLowerCase().replace(/[\s_.-]/g, "");
  const wanted = bare(typed);
  // Numbers that differ by a digit are different things, not slips.
  const allowed = /^\d*$/.test(wanted) || wanted.length < 3 ? 0 : wanted.length < 5 ? 1 : 2;
  const scored = [...new Set(names)].sort().map((name) => ({ name, apart: distance(wanted, bare(name)) }));
  return scored.filter(({ apart }) => apart <= allowed).sort((a, b) => a.apart - b.apart)[0]?.name;
}

/** A hint for a value of a pick, if no outline has it and something else is likely. */
export function pickHint(flag: keyof Picks, value: string, outlines: readonly Outline[]): string | undefined {
  const finds = (by: keyof Picks, text: string): boolean =>
    outlines.some((outline) => has[by](outline, text));
  if (finds(flag, value)) return undefined;
  const guesses =
    flag === "op" || flag === "secondary"
      ? patternGuesses(flag, value, outlines)
      : nameGuesses(flag, value, outlines);
  const [by, text] = guesses.find((guess) => finds(...guess)) ?? [];
  const kind = value.toLowerCase();
  const isKind = flag === "code" && kinds.includes(kind) && outlines.some((outline) => outline.kind === kind);
  const isSecondary = outlines.some((outline) =>
    secondariesOf(outline).some(({ code, cause }) => [code, cause.name, cause.className].includes(value)),
  );
  const other = isKind ? `--kind ${kind}` : isSecondary ? "--secondary '*'" : undefined;
  const meant = by && text ? `--${by} ${shellWord(text)}` : other;
  return meant && `--${flag} ${shellWord(value)} matches no error; did you mean ${meant}?`;
}

type Guess = [flag: keyof Picks, value: string];

function nameGuesses(flag: "code" | "cause", name: string, outlines: readonly Outline[]): Guess[] {
  const codes = outlines.flatMap((outline) => [outline, ...outline.branches].map(({ code }) => code));
  const causes = outlines
    .flatMap(failuresOf)
    .flatMap(({ cause }) => [cause.name, cause.className ?? cause.name]);
  const similar = (names: string[]): string =>
    nearest(name, names) ??
    names.sort().find((each) => name.length > 3 && each.toLowerCase().includes(name.toLowerCase())) ??
    name;
  const near: Guess[] = [
    ["code", similar(codes)],
    ["cause", similar(causes)],
  ];
  return [["code", name], ["cause", name], ...(flag === "code" ? near : near.reverse())];
}

function patternGuesses(flag: "op" | "secondary", pattern: string, outlines: readonly Outline[]): Guess[] {
  const stacks = outlines.flatMap((outline) => [outline, ...outline.branches, ...secondariesOf(outline)]);
  const ops = [...new Set(stacks.flatMap((stack) => stack.ops))];
  const parts = ops.flatMap((op) => op.split("."));
  const respelt = (pieces: RegExp, names: string[]): string =>
    pattern.replace(pieces, (piece) => (piece.includes("*") ? piece : (nearest(piece, names) ?? piece)));
  const patterns = [
    pattern,
    pattern.replace(/>>?/g, ">>"),
    ...[`${pattern}.*`, `*.${pattern}`],
    respelt(/[^>\s]+/g, ops),
    respelt(/[^>\s.*]+/g, parts),
    ...(pattern.length > 3 ? [`*${pattern}*`] : []),
  ];
  const other = flag === "op" ? "secondary" : "op";
  return patterns.flatMap((each): Guess[] => [
    [flag, each],
    [other, each],
  ]);
}

/** A hint for a `--where` or `--line` that none of these errors has. */
export function pairHint(
  flag: "where" | "line",
  { name, value }: Pair,
  errors: readonly Facts[],
): string | undefined {
  const valuesOf = (by: "where" | "line", key: string): string[] =>
    errors.flatMap((facts) => (by === "where" ? facts.fields : facts.keys).get(key) ?? []);
  const own = valuesOf(flag, name);
  if (own.includes(value)) return undefined;
  const place = own.length > 0 ? { flag, name } : placeOf(flag, name, errors);
  const meant = place && (nearest(value, valuesOf(place.flag, place.name)) ?? value);
  if (!place || (own.length > 0 && meant === value)) return undefined;
  const [typed, guess] = [`${name}=${value}`, `${place.name}=${meant}`].map(shellWord);
  return `--${flag} ${typed} matches no error; did you mean --${place.flag} ${guess}?`;
}

/** Where these errors have a field or key of this name, or of one much like it. */
export function placeOf(
  flag: "where" | "line",
  name: string,
  errors: readonly Facts[],
): { flag: "where" | "line"; name: string } | undefined {
  const places = ([flag, flag === "where" ? "line" : "where"] as const).map((by) => ({
    flag: by,
    names: [
      ...new Set(errors.flatMap((facts) => [...(by === "where" ? facts.fields : facts.keys).keys()])),
    ].sort(),
  }));
  const ways = [
    (names: string[]) => names.find((each) => each === name),
    (names: string[]) => nearest(name, names) ?? names.find((each) => each.endsWith(`.${name}`)),
  ];
  const found = ways.flatMap((way) => places.map((place) => ({ flag: place.flag, name: way(place.names) })));
  return found.find((place): place is { flag: "where" | "line"; name: string } => place.name !== undefined);
}
