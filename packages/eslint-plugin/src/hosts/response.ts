import { AST_NODE_TYPES as T, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import type { Context } from "../create-rule.ts";
import { methodCall } from "../syntax/tree.ts";
import { returnedBy, valuesAt } from "../syntax/values.ts";
import { functionBehind, usesOfFunction } from "../syntax/variables.ts";
import { calleeAmong, calleeOf, handedTo } from "../typed/callee.ts";
import { FETCH_RESPONSES, hasType, hasTypeFrom } from "../typed/types.ts";

/** The methods that write to a client, for each kind of response. Express's extends Node's. */
const WRITERS = [
  {
    types: ["@types/node:ServerResponse", "@types/node:Http2ServerResponse"],
    methods:
      /^(json|jsonp|send|end|write|writeHead|set|header|setHeader|append|appendHeader|render|redirect)$/,
  },
  { types: ["fastify:FastifyReply"], methods: /^(send|header|headers|redirect)$/ },
  { types: ["hono:Context"], methods: /^(json|text|html|body|header|newResponse|redirect)$/ },
];

const SENDERS = { "optrace:.handle": ["0"], "optrace:.route": ["0"], "optrace:.action": ["0"] };
const FASTIFY_ROUTES = /^(get|post|put|patch|delete|all|setErrorHandler|setNotFoundHandler)$/;

/** The listeners that call `check` with each expression that goes to a client. */
export function onResponse(context: Context, check: (sent: TSESTree.Node) => void): TSESLint.RuleListener {
  function onCall(node: TSESTree.CallExpression | TSESTree.NewExpression): void {
    if (node.arguments.length > 0) sentBy(context, node).forEach((sent) => check(sent));
  }
  function onReturn(node: TSESTree.Node | null): void {
    if (node && isFastifyBody(context, node)) check(node);
  }
  return {
    CallExpression: onCall,
    NewExpression: onCall,
    ReturnStatement: ({ argument }) => onReturn(argument),
    ArrowFunctionExpression: ({ body }) => onReturn(body),
  };
}

/** Those arguments of a call that go to an HTTP client. A host's exception keeps its `cause` on the server. */
function sentBy(context: Context, node: TSESTree.CallExpression | TSESTree.NewExpression): TSESTree.Node[] {
  if (node.type === T.CallExpression)
    return writesResponse(context, node) || isBoundaryBody(context, node) ? node.arguments : [];
  if (hasType(context, node, ["hono:HTTPException", "@trpc/server:TRPCError"]))
    return node.arguments.flatMap((options) => valuesAt(options, "message"));
  // A subclass of the user's may do anything with its arguments.
  if (hasType(context, node, ["@nestjs/common:HttpException"]))
    return hasTypeFrom(context, node, "@nestjs/common") ? node.arguments.slice(0, 1) : [];
  return hasType(context, node, FETCH_RESPONSES) ? node.arguments : [];
}

function writesResponse(context: Context, node: TSESTree.CallExpression): boolean {
  const method = methodCall(node);
  if (!method) return false;
  // `Response.json(…)`, and the same on a subclass.
  if (method.name === "json" && hasType(context, node, FETCH_RESPONSES)) return true;
  return WRITERS.some(
    ({ types, methods }) => methods.test(method.name) && hasType(context, method.receiver, types),
  );
}

/** True if `node` is an `ok(value)` that a boundary's handler returns, with no `respond` to stand between. */
function isBoundaryBody(context: Context, node: TSESTree.Node): boolean {
  const fn = returnedBy(node);
  if (!fn || !calleeAmong(context, node, ["neverthrow:ok", "neverthrow:okAsync"])) return false;
  return handedTo(context, fn, SENDERS)?.arguments.length === 1;
}

/** True if `node` is what a Fastify handler returns, which Fastify sends as the body. */
function isFastifyBody(context: Context, node: TSESTree.Node): boolean {
  const fn = returnedBy(node);
  return (fn ? usesOfFunction(context, fn) : []).some((use) => {
    const isOption =
      use.parent?.type === T.Property && context.sourceCode.getText(use.parent.key) === "handler";
    const call = isOption ? use.parent?.parent?.parent : use.parent;
    const name = call && methodCall(call)?.name;
    return (
      !!name && (isOption || FASTIFY_ROUTES.test(name)) && calleeOf(context, call).startsWith("fastify:")
    );
  });
}

/** The handler that `call` gives to a Fastify route, if this file does not show what it returns. */
export function unseenFastifyHandler(
  context: Context,
  call: TSESTree.CallExpression,
): TSESTree.Node | undefined {
  const handler = call.arguments.slice(1).at(-1);
  if (!handler || !FASTIFY_ROUTES.test(methodCall(call)?.name ?? "") || functionBehind(context, handler))
    return undefined;
  return calleeOf(context, call).startsWith("fastify:") ? handler : undefined;
}
