import type { Scenario } from "../support/sample.ts";
import { dynamodb, DYNAMODB, s3, S3 } from "./aws.ts";
import { axios, got, GRAPHQL, graphqlRequest, HTTP, ky, PROBLEM, superagent } from "./http.ts";
import { ABORT, type Caller } from "./mock.ts";
import { anthropic, ANTHROPIC, octokit, OCTOKIT, openai, OPENAI, stripe, STRIPE } from "./providers.ts";

export const OVER_HTTP: Record<string, [Caller, Scenario<Caller>[]]> = {
  "AWS SDK, S3": [s3, S3],
  "AWS SDK, DynamoDB": [dynamodb, DYNAMODB],
  Stripe: [stripe, STRIPE],
  OpenAI: [openai, OPENAI],
  Anthropic: [anthropic, ANTHROPIC],
  Octokit: [octokit, OCTOKIT],
  axios: [axios, [...HTTP, ABORT, PROBLEM]],
  got: [got, [...HTTP, ABORT, PROBLEM]],
  ky: [ky, [...HTTP, ABORT]],
  superagent: [superagent, [...HTTP, ABORT, PROBLEM]],
  "graphql-request": [graphqlRequest, [...HTTP, ABORT, ...GRAPHQL]],
};
