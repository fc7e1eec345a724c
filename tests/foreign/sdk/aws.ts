import { DynamoDBClient, PutItemCommand } from "@aws-sdk/client-dynamodb";
import { GetObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { MARKER, type Scenario } from "../support/sample.ts";
import { ABORT, answered, type Call, type Caller, NO_ANSWER, REQUEST_ID } from "./mock.ts";

// With these, the SDK looks for no credentials, region or defaults of the machine's.
Object.assign(process.env, {
  AWS_EC2_METADATA_DISABLED: "true",
  AWS_CONFIG_FILE: "/dev/null",
  AWS_SHARED_CREDENTIALS_FILE: "/dev/null",
  AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: "true",
});

const settings = ({ url, timeout }: Call) => ({
  endpoint: url,
  region: "eu-west-1",
  defaultsMode: "standard" as const,
  credentials: { accessKeyId: "made-up", secretAccessKey: MARKER },
  maxAttempts: 1,
  requestHandler: { requestTimeout: timeout, throwOnRequestTimeout: true },
});

export const s3: Caller = (call) =>
  new S3Client({ ...settings(call), forcePathStyle: true }).send(
    new GetObjectCommand({ Bucket: "b", Key: "k" }),
    {
      abortSignal: call.signal,
    },
  );

export const dynamodb: Caller = (call) =>
  new DynamoDBClient({ ...settings(call), endpointDiscoveryEnabled: false }).send(
    new PutItemCommand({ TableName: "users", Item: { email: { S: MARKER } } }),
    { abortSignal: call.signal },
  );

type Kind = Scenario<Caller>["kind"];
const says = (code: string, status: number): RegExp =>
  new RegExp(`(?=.*${code})(?=.*"status":${status})(?=.*${REQUEST_ID})`);

const xml = (code: string, status: number, kind: Kind): Scenario<Caller> =>
  answered(code, kind, says(code, status), {
    status,
    headers: { "content-type": "application/xml", "x-amz-request-id": REQUEST_ID },
    body: `<Error><Code>${code}</Code><Message>Refused.</Message><StringToSign>${MARKER}</StringToSign></Error>`,
  });

const json = (code: string, status: number, kind: Kind, more?: object): Scenario<Caller> =>
  answered(`${code}${more ? ` ${JSON.stringify(more)}` : ""}`, kind, says(code, status), {
    status,
    headers: { "content-type": "application/x-amz-json-1.0", "x-amzn-requestid": REQUEST_ID },
    body: { __type: `com.amazonaws.dynamodb.v20120810#${code}`, message: "Refused.", ...more },
  });

const canceled = (reason: string, kind: Kind): Scenario<Caller> =>
  json("TransactionCanceledException", 400, kind, {
    message: `Transaction cancelled, please refer cancellation reasons for specific reasons [None, ${reason}]`,
  });

export const S3: Scenario<Caller>[] = [
  xml("NoSuchKey", 404, "not_found"),
  xml("AccessDenied", 403, "permission_denied"),
  xml("SignatureDoesNotMatch", 403, "unauthenticated"),
  xml("ExpiredToken", 400, "unauthenticated"),
  xml("SlowDown", 503, "resource_exhausted"),
  xml("PreconditionFailed", 412, "failed_precondition"),
  xml("InvalidRange", 416, "out_of_range"),
  xml("BucketAlreadyExists", 409, "already_exists"),
  xml("BucketNotEmpty", 409, "failed_precondition"),
  xml("ConditionalRequestConflict", 409, "aborted"),
  xml("RequestTimeout", 400, "deadline_exceeded"),
  xml("InternalError", 500, "internal"),
  xml("ServiceUnavailable", 503, "unavailable"),
  ...NO_ANSWER,
  ABORT,
];

export const DYNAMODB: Scenario<Caller>[] = [
  json("ConditionalCheckFailedException", 400, "failed_precondition"),
  json("ProvisionedThroughputExceededException", 400, "resource_exhausted"),
  json("ThrottlingException", 400, "resource_exhausted"),
  json("RequestLimitExceeded", 400, "resource_exhausted"),
  json("ResourceNotFoundException", 400, "not_found"),
  json("TransactionConflictException", 400, "aborted"),
  json("ValidationException", 400, "invalid_argument"),
  json("AccessDeniedException", 400, "permission_denied"),
  json("UnrecognizedClientException", 400, "unauthenticated"),
  canceled("ConditionalCheckFailed", "failed_precondition"),
  canceled("TransactionConflict", "aborted"),
  ...NO_ANSWER,
  ABORT,
];
