import type { Counted } from "./count.ts";
import type { Failure } from "./failures.ts";

/** What tells one failure from another. `cause` and `gist` are empty where the code says what happened. */
export interface Identity {
  code: string;
  ops: string[];
  cause: string;
  gist: string;
}

/** More wordings than this of one cause at one path are a message with a name or other free text in it. */
const mostWordings = 5;

export function identityOf({ code, ops, cause }: Failure): Identity {
  const isVague = code === "UNEXPECTED" || code === "UPSTREAM";
  return {
    code,
    ops,
    cause: isVague && cause.name !== code ? cause.name : "",
    gist: isVague ? cause.gist : "",
  };
}

/**
 * Gives the function that drops the gist from the rare wordings of a message that varies, so that they count as one
 * failure. A wording that makes up a tenth of them stays a failure of its own.
 */
export function mergeWordings(all: readonly Counted<Identity>[]): (identity: Identity) => Identity {
  const familyOf = ({ code, ops, cause }: Identity): string => JSON.stringify([code, ops, cause]);
  const families = new Map<string, { total: number; wordings: Map<string, number> }>();
  for (const { key, count } of all) {
    const family = families.get(familyOf(key)) ?? { total: 0, wordings: new Map<string, number>() };
    families.set(familyOf(key), family);
    family.total += count;
    family.wordings.set(key.gist, (family.wordings.get(key.gist) ?? 0) + count);
  }
  return (identity) => {
    const family = families.get(familyOf(identity));
    if (!family || family.wordings.size <= mostWordings) return identity;
    const count = family.wordings.get(identity.gist) ?? 0;
    return count >= Math.max(5, family.total / 10) ? identity : { ...identity, gist: "" };
  };
}
