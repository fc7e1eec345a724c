import { AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import { isIntrinsicNeverType } from "ts-api-utils";
import type ts from "typescript";
import type { Context } from "../create-rule.ts";
import { failureIn } from "../results/failure.ts";
import { enclosingFunction, methodCall, nodesIn, writtenName } from "../syntax/tree.ts";
import { ingredients } from "../syntax/values.ts";
import { functionBehind } from "../syntax/variables.ts";
import { packageOf } from "../typed/package-of.ts";
import { checkerOf, membersOf, typeOf } from "../typed/types.ts";

type Call = TSESTree.CallExpression | TSESTree.NewExpression;

/** What a host does with a callback that returns: it commits, answers a client, or marks work as done. */
export type Host = "transaction" | "resolver" | "job" | "callback";

/** Any driver's, and any wrapper's that is not written for Results. */
const TRANSACTIONS =
  /^(\$?transaction|(with|in|run|runIn)Transaction|transactional|transactionAsync|savepoint)$/;

/** The functions of a package whose callback fails only by a throw. */
const KNOWN: readonly { host: Host; from: RegExp; names: RegExp }[] = [
  { host: "transaction", from: /^postgres$/, names: /^begin$/ },
  { host: "transaction", from: /^pg-promise$/, names: /^(tx|txIf)$/ },
  { host: "resolver", from: /^@trpc\/server$/, names: /^(query|mutation)$/ },
  { host: "job", from: /^(bullmq|bull|bee-queue|pg-boss|agenda)$/, names: /^(Worker|process|work|define)$/ },
];

/** The host to which `call` hands its callbacks, if it is one that takes any value for success. */
export function hostOf(context: Context, call: Call, own: readonly string[]): Host | undefined {
  const name = writtenName(call);
  if (own.some((each) => each === name || each === context.sourceCode.getText(call.callee)))
    return "callback";
  if (TRANSACTIONS.test(name) || (name === "execute" && isTransactionBuilder(context, call)))
    return knowsResults(context, call) ? undefined : "transaction";
  const candidates = KNOWN.filter(({ names }) => names.test(name));
  if (candidates.length === 0) return undefined;
  const packages = declarationsOf(context, call).map((declaration) => packageOf(declaration) ?? "");
  return candidates.find(({ from }) => packages.some((each) => from.test(each)))?.host;
}

/** The arguments of `call` that may be functions. For a function that the user lists, so may its options. */
export function callbacksOf(call: Call, host: Host): TSESTree.Node[] {
  return call.arguments.flatMap((argument): TSESTree.Node[] => {
    if (argument.type !== T.ObjectExpression) return [argument];
    return host === "callback" ? (ingredients(argument) ?? []) : [];
  });
}

/** True if a transaction's callback rolls back by hand. A rollback that throws is lost in a callback such as `orTee`'s. */
export function rollsBack(context: Context, callback: TSESTree.Node): boolean {
  const fn = functionBehind(context, callback);
  return (fn ? nodesIn(fn.body, true) : []).some((node) => {
    if (node.type !== T.CallExpression || !/^(rollback|abort)/i.test(writtenName(node))) return false;
    if (typeOf(context, methodCall(node)?.receiver ?? node).getSymbol()?.name === "AbortController")
      return false;
    return enclosingFunction(node) === fn || !isIntrinsicNeverType(typeOf(context, node));
  });
}

/** Kysely's `db.transaction().execute(…)`. */
function isTransactionBuilder(context: Context, call: Call): boolean {
  const receiver = methodCall(call)?.receiver;
  return !!receiver && /^Transaction/.test(typeOf(context, receiver).getSymbol()?.name ?? "");
}

function signaturesOf(context: Context, call: Call): readonly ts.Signature[] {
  const callee = typeOf(context, call.callee).getNonNullableType();
  return call.type === T.NewExpression ? callee.getConstructSignatures() : callee.getCallSignatures();
}

function declarationsOf(context: Context, call: Call): ts.Node[] {
  return signaturesOf(context, call).flatMap(({ declaration }) => declaration ?? []);
}

/** True for a wrapper that asks for a callback that gives a Result, or that tests what it gets. */
function knowsResults(context: Context, call: Call): boolean {
  const callbacks = signaturesOf(context, call)
    .flatMap(({ parameters }) => parameters)
    .flatMap((parameter) => membersOf(context, checkerOf(context).getTypeOfSymbol(parameter)))
    .flatMap((type) => type.getCallSignatures());
  if (callbacks.some((callback) => failureIn(context, callback.getReturnType()))) return true;
  return declarationsOf(context, call).some((each) =>
    /\b(is(Err|Ok|Left|Right)|Err|transact)\b/.test(each.getText()),
  );
}
