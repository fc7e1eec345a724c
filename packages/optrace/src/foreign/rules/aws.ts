// The AWS SDK, whose services answer 400 for most things and name the real reason.
import { type Kinds, lookUp, type Rule } from "./rule.ts";

const NAMES: Kinds = {
  resource_exhausted:
    /^(\w*Throttl(ing|ed)Exception|Throttling|RequestThrottled|SlowDown|\w*LimitExceeded(Exception)?|(ProvisionedThroughput|ServiceQuota)ExceededException)$/,
  failed_precondition: /^(ConditionalCheckFailed(Exception)?|BucketNotEmpty|ResourceInUseException)$/,
  aborted:
    /^(TransactionConflict(Exception)?|ConditionalRequestConflict|OperationAborted|ConcurrentModificationException)$/,
  not_found: /^(\w+NotFoundException|ParameterNotFound|QueueDoesNotExist)$/,
  already_exists: /^\w+ExistsException$/,
  permission_denied: /^AccessDenied(Exception)?$/,
  unauthenticated:
    /^((ExpiredToken|InvalidSignature|UnrecognizedClient)(Exception)?|InvalidAccessKeyId|InvalidClientTokenId|SignatureDoesNotMatch)$/,
  deadline_exceeded: /^RequestTimeout(Exception)?$/,
};

/** DynamoDB lists a reason for each item of a transaction. One that another attempt cannot mend decides. */
const REASONS: Kinds = {
  failed_precondition: /ConditionalCheckFailed/,
  invalid_argument: /ValidationError|ItemCollectionSizeLimitExceeded/,
  resource_exhausted: /ThrottlingError|ProvisionedThroughputExceeded/,
  aborted: /TransactionConflict/,
};

export const aws: Rule = ({ name, message, facts: { status, code } }) => {
  if (typeof status !== "number") return undefined;
  // Version 2 of the SDK has the name in `code`.
  return name === "TransactionCanceledException"
    ? lookUp(message, REASONS)
    : (lookUp(name, NAMES) ?? lookUp(code, NAMES));
};
