import { secret } from "../../src/index.ts";
import { body, echo, EMAIL, foreign, hex, leak, leakyFields, S, type Sample } from "./sample.ts";

const token = (prefix: string, rest: string, wording = "request refused for"): Sample =>
  leak(`${wording} ${prefix}${rest} (attempt 2)`, wording, rest.slice(-14));
const upper = (length: number): string => body(length, "MADEUP0123");
const base64url = (json: object): string => Buffer.from(JSON.stringify(json)).toString("base64url");
const JWT = `${base64url({ alg: "HS256" })}.${base64url({ sub: "made-up" })}.${body(43)}`;
const pem = (label: string, end = true): string =>
  `-----BEGIN ${label}-----\n${body(64)}\n${S}${body(51)}\n${end ? `-----END ${label}-----` : ""}`;

const TOKENS = [
  ...["ghp_", "gho_", "ghs_", "ghu_"].map((prefix) => token(prefix, body(36), "Bad credentials for")),
  token("github_pat_", `${body(22)}_${body(59)}`),
  token("glpat-", body(20)),
  token("sk_live_", body(24), "Invalid API Key provided:"),
  token("sk_test_", body(24)),
  token("rk_live_", body(24)),
  token("whsec_", body(32), "No signatures found matching"),
  token("sk-proj-", body(48), "Incorrect API key provided:"),
  token("sk-ant-api03-", body(80)),
  token("sk-", body(48)),
  token("xoxb-", `1234567890-1234567890-${body(24)}`),
  token("xoxp-", `1234567890-1234567890-${body(24)}`),
  token("xapp-", `1-A012345-1234567890-${hex(32)}`),
  token("AKIA", upper(16), "The security header is invalid for"),
  token("ASIA", upper(16)),
  token("AIza", body(35), "API key not valid:"),
  token("ya29.", body(60)),
  token("GOCSPX-", body(28)),
  token("npm_", body(36)),
  token("pypi-", `AgEIcHlwaS5vcmc${body(60)}`),
  token("hf_", body(34)),
  token("SG.", `${body(22)}.${body(43)}`),
  token("shpat_", hex(32)),
  token("dop_v1_", hex(64)),
  token("hvs.", body(90), "permission denied for"),
  token("dckr_pat_", body(27)),
  token("lin_api_", body(40)),
  token("sq0atp-", body(22)),
  token("key-", hex(32), "Mailgun refused"),
  token("sntrys_", body(60)),
  token("glsa_", `${body(32)}_${hex(8)}`),
  token("AGE-SECRET-KEY-1", upper(58)),
  leak(`jwt malformed: ${JWT}`, "jwt malformed", body(43)),
  leak(`could not verify "${JWT}" against the key set`, "against the key set", base64url({ sub: "made-up" })),
  leak(`bad key ${pem("PRIVATE KEY")} in config`, "in config"),
  leak(`error:1E08010C:DECODER routines::unsupported ${pem("RSA PRIVATE KEY")}`, "unsupported"),
  leak(`cannot parse ${pem("OPENSSH PRIVATE KEY", false)}`, "cannot parse"),
  leak(`cannot import ${pem("PGP PRIVATE KEY BLOCK")}`, "cannot import"),
  leak(`bad account ${JSON.stringify({ key: pem("EC PRIVATE KEY") })}`, "bad account"),
  leak(`no user for hash $2b$12$${S}${body(40)}`, "no user for hash"),
];

const URLS = [
  leak(`connect failed: postgres://app:${S}@db.internal:5432/app`, "db.internal:5432"),
  leak(`bad URI mongodb+srv://app:${S}@cluster0.example.test/app?retryWrites=true`, "cluster0.example.test"),
  leak(`redis://:${S}@cache:6379 refused`, "cache:6379 refused"),
  leak(`amqps://svc:p%40${S}@mq.example.test/vhost closed`, "mq.example.test"),
  leak(`fatal: unable to access 'https://${S}@git.example.test/a.git/'`, "unable to access"),
  leak(`jdbc:postgresql://db/app?user=app&password=${S}&ssl=true`, "jdbc:postgresql://db/app"),
  leak(`Server=db;Database=app;User Id=sa;Password=${S};Encrypt=true`, "Server=db"),
  leak(`Driver={ODBC};Server=db;Uid=sa;Pwd=${S};`, "Server=db"),
  leak(`host=db user=app password=${S} dbname=app`, "dbname=app"),
  leak(`DefaultEndpointsProtocol=https;AccountName=a;AccountKey=${S}==;EndpointSuffix=x`, "AccountName=a"),
  leak(`Endpoint=sb://a.example.test/;SharedAccessKeyName=root;SharedAccessKey=${S}=`, "a.example.test"),
  leak(`BlobEndpoint=https://a.example.test;SharedAccessSignature=sv=2022&sig=${S}`, "a.example.test"),
  leak(`dial app:${S}@tcp(db:3306)/app failed`, "db:3306"),
  leak(`GET https://b.example.test/k?X-Amz-Expires=60&X-Amz-Signature=${S} 403`, "X-Amz-Signature="),
  leak(`PUT https://a.example.test/c/b?sv=2022-11-02&sig=${S}%3D failed`, "failed"),
  leak(`GET https://s.example.test/o?X-Goog-Signature=${S}`, "s.example.test/o"),
  leak(`GET https://cdn.example.test/v.mp4?Expires=1&Signature=${S}&Key-Pair-Id=K1`, "v.mp4"),
  leak(`Request failed with status code 403: GET https://maps.example.test/geo?key=${S}`, "status code 403"),
  echo(
    `request to https://api.example.test/u?email=${EMAIL} failed, reason: socket hang up`,
    "socket hang up",
  ),
  leak(`Cannot GET /oauth/callback?code=${S}&state=abc`, "/oauth/callback?code="),
  leak(`redirected to https://app.example.test/#access_token=${S}&type=bearer`, "app.example.test"),
  leak(`Invalid URL: api.example.test/v1?appid=${S}`, "Invalid URL"),
  leak(`WebSocket to 'wss://rt.example.test/socket?vsn=2&ticket=${S}' failed`, "failed"),
  leak(`GET https://api.example.test/s?filter[owner]=${S}&page[size]=5`, "filter[owner]="),
  leak(`POST https://hooks.slack.com/services/T000/B000/${S}${body(11)} gave 404`, "gave 404"),
  leak(`POST https://discord.com/api/webhooks/1234567890/${S}${body(55)} gave 401`, "gave 401"),
  leak(`POST https://api.telegram.org/bot123456789:AA${S}${body(20)}/sendMessage gave 400`, "gave 400"),
];

const PAIRS = [
  ...["DB_PASS", "SMTP_PASS", "PGPASSWORD", "MYSQL_PWD", "JWT_SECRET", "GITHUB_TOKEN", "STRIPE_KEY"].map(
    (name) => leak(`bad env ${name}=${S} in .env`, "in .env"),
  ),
  ...["AWS_SECRET_ACCESS_KEY", "ENCRYPTION_KEY", "SECRET_KEY_BASE", "REDIS_AUTH"].map((name) =>
    leak(`export ${name}="${S}": not a valid identifier`, "not a valid identifier"),
  ),
  leak(`mysqldump --password ${S} app exited with 2`, "exited with 2"),
  leak(`running deploy --token=${S} --region eu`, "--region eu"),
  leak(`running deploy --api-key '${S} x' --region eu`, "--region eu"),
  leak(`running vault login --client-secret ${S}`, "vault login"),
  leak(`curl -u admin:${S} https://example.test gave 7`, "gave 7"),
  leak(`sent Authorization: Basic ${S}==`, "Authorization"),
  leak(`sent authorization: Token ${S}`, "authorization"),
  leak(`header "Bearer ${S}" is malformed`, "is malformed"),
  leak(`Proxy-Authorization: Negotiate ${S}`, "Proxy-Authorization"),
  leak(`Cookie: theme=dark; sid=${S}`, "Cookie"),
  leak(`Set-Cookie: connect.sid=s%3A${S}; HttpOnly`, "Set-Cookie"),
  leak(`X-Api-Key: ${S} was rejected`, "was rejected"),
  leak(`x-auth-token:${S}`, "x-auth-token"),
  leak(`Ocp-Apim-Subscription-Key: ${S}`, "Subscription-Key"),
  leak(`bad body {"user":"a","password":"${S}"}`, '"user":"a"'),
  leak(`bad body {"client_secret": "${S}", "grant_type": "x"}`, "grant_type"),
  leak(`bad body {"refreshToken":"${S}"}`, "refreshToken"),
  leak(`bad body {"auth":"${S}"}`, "bad body"),
  leak(`bad body {"pass":"${S}"}`, "bad body"),
  leak(`bad body "{\\"apiKey\\":\\"${S}\\"}"`, "bad body"),
  leak(`bad options { user: 'a', passphrase: '${S}' }`, "user: 'a'"),
  leak(`bad form grant_type=password&username=a&password=${S}`, "username=a"),
  leak(`bad YAML at line 3:\n  db_password: ${S}\n  port: 1`, "port: 1"),
  leak(`bad XML <user>a</user><password>${S}</password>`, "<user>a</user>"),
  leak(`//registry.example.test/:_authToken=${S}`, "registry.example.test"),
  leak(`session_id=${S} has expired`, "has expired"),
  leak(`ALTER USER app WITH PASSWORD '${S}' failed`, "ALTER USER app"),
  leak(`CREATE USER a IDENTIFIED BY '${S}' failed`, "CREATE USER a"),
  leak(`the password is ${S}`, "the password"),
  leak(`wrong pin=4821 for the card`, "for the card", "4821"),
  leak(`declined cvv: 737`, "declined", "737"),
];

const CARDS = [
  ["4242", "4242", "4242", "4242"].join(""),
  ["4111", "1111", "1111", "1111"].join(" "),
  ["5555", "5555", "5555", "4444"].join("-"),
  ["3782", "822463", "10005"].join(" "),
  ["6011", "1111", "1111", "1117"].join(""),
  ["2223", "0031", "2200", "3222"].join(""),
].map((card) => leak(`card ${card} was declined`, "was declined", card));

const pg = (code: string): object => ({ code, severity: "ERROR" });
const mysql = (code: string | undefined, errno: number, sqlState: string): object => ({
  code,
  errno,
  sqlState,
});
const knex = (sql: string, reason: string, props: object): Sample =>
  echo(`${sql} - ${reason}`, reason, { ...props, sql, sqlMessage: reason });
const execa = (head: string): Sample =>
  echo(`${head}: deploy --as ${EMAIL} ${S}`, `${head}: deploy`, {
    name: "ExecaError",
    command: `deploy --as ${EMAIL} ${S}`,
  });

const ECHOES = [
  echo(`invalid input syntax for type uuid: "${S}"`, "for type uuid", pg("22P02")),
  echo(`invalid input value for enum mood: "${S}"`, "for enum mood", pg("22P02")),
  echo(`malformed array literal: "${S}"`, "malformed array literal", pg("22P02")),
  echo(`syntax error at or near "${S}"`, "syntax error", pg("42601")),
  echo(
    `Duplicate entry '${EMAIL}' for key 'users.email'`,
    "users.email",
    mysql("ER_DUP_ENTRY", 1062, "23000"),
  ),
  echo(`Incorrect datetime value: '${S}' for column 'at' at row 1`, "'at'", mysql(undefined, 1292, "22007")),
  knex(
    `insert into \`u\` (\`email\`) values ('${EMAIL}')`,
    "Column 'age' cannot be null",
    mysql("ER_BAD_NULL_ERROR", 1048, "23000"),
  ),
  knex(
    `update \`u\` set \`key\` = '${S}'`,
    "Lock wait timeout exceeded",
    mysql("ER_LOCK_WAIT_TIMEOUT", 1205, "HY000"),
  ),
  knex(
    `select * from \`u\` where \`a\` = '${S}'`,
    "Query execution was interrupted",
    mysql(undefined, 1969, "70100"),
  ),
  echo(`select sleep(2), '${S}' - Connection lost: The server closed the connection.`, "Connection lost", {
    code: "PROTOCOL_CONNECTION_LOST",
  }),
  echo(
    `insert into \`u\` (\`e\`) values ('${EMAIL}') - SQLITE_CONSTRAINT: UNIQUE constraint failed: u.e`,
    "UNIQUE constraint failed: u.e",
    { code: "SQLITE_CONSTRAINT" },
  ),
  echo(
    `(conn:7, no: 1048, SQLState: 23000) Column 'a' cannot be null\nsql: insert into u values (?, ?) - parameters:[null,'${S}']`,
    "cannot be null",
    mysql("ER_BAD_NULL_ERROR", 1048, "23000"),
  ),
  echo(`Failed query: select * from u where e = $1\nparams: ${EMAIL}`, "where e = $1", { params: [EMAIL] }),
  echo(`E11000 duplicate key error collection: a.u index: e_1 dup key: { e: "${EMAIL}" }`, "index: e_1", {
    name: "MongoServerError",
    code: 11000,
  }),
  echo(`Cast to ObjectId failed for value "${S}" (type string) at path "_id"`, 'at path "_id"', {
    name: "CastError",
    value: S,
  }),
  echo(
    `Violation of UNIQUE KEY constraint 'uq'. The duplicate key value is (${EMAIL}).`,
    "UNIQUE KEY constraint",
    { code: "EREQUEST", number: 2627 },
  ),
  echo(`Could not find any entity of type "User" matching: {\n "email": "${EMAIL}"\n}`, '"User"', {
    name: "EntityNotFoundError",
    criteria: { email: EMAIL },
  }),
  echo(
    `\nInvalid \`prisma.user.create()\` invocation:\n\n{ data: { email: "${EMAIL}" } }\n\nArgument \`id\` is missing.`,
    "Argument `id` is missing",
  ),
  echo(
    `ERR unknown command 'JSON.SET', with args beginning with: 'u:${EMAIL}' '${S}' `,
    "unknown command 'JSON.SET'",
    { name: "ReplyError" },
  ),
  echo(`ERR Error in ACL SETUSER modifier '${S}': Syntax error`, "Syntax error", {
    name: "ReplyError",
    command: { name: "acl", args: ["SETUSER", "a", S] },
  }),
  execa("Command failed with exit code 1"),
  execa("Command timed out after 100 milliseconds"),
  execa("Command was killed with SIGTERM (Termination)"),
  execa("Command was canceled"),
  execa("Command's stdout was larger than 100 characters"),
  echo(`Command failed: psql ${S}\npsql: error: ${S}`, "Command failed: psql", { cmd: `psql ${S}` }),
  echo(
    `Not allowed: ${JSON.stringify({ response: { status: 200 }, request: { query: "mutation A", variables: { to: EMAIL, code: S } } })}`,
    "Not allowed",
    { request: { variables: { to: EMAIL, code: S } } },
  ),
  echo(
    `Variable "$input" got invalid value { to: "${EMAIL}" }; Field "id" of required type "ID!" was not provided.`,
    "was not provided",
    { name: "GraphQLError" },
  ),
  echo(`Unexpected token 'Z', "${S}" is not valid JSON`, "not valid JSON", { name: "SyntaxError" }),
  echo(`Headers.append: "${S}\n" is an invalid header value.`, "invalid header value", { name: "TypeError" }),
  echo(`The "id" argument must be of type number. Received type string ('${S}')`, "must be of type number", {
    code: "ERR_INVALID_ARG_TYPE",
  }),
  echo(`The argument 'mode' is invalid. Received '${S}'`, "'mode' is invalid", {
    code: "ERR_INVALID_ARG_VALUE",
  }),
  echo(`Cannot convert ${S} to a BigInt`, "to a BigInt", { name: "SyntaxError" }),
  echo(`Invalid email: Received "${S}"`, "Invalid email", { name: "ValiError", issues: [{ input: S }] }),
  echo(`code must be a number (was "${S}")`, "must be a number", { name: "TraversalError" }),
  echo(`"code" with value "${S}" fails to match the required pattern: /^\\d+$/`, "fails to match", {
    name: "ValidationError",
    _original: { code: S },
  }),
  echo(
    `age must be a \`number\` type, but the final value was: \`NaN\` (cast from the value \`"${S}"\`).`,
    "must be a `number` type",
    { name: "ValidationError", value: { age: NaN }, params: { originalValue: S } },
  ),
  echo(`Invalid enum value. Expected 'a' | 'b', received '${S}'`, "Expected 'a' | 'b'", { name: "ZodError" }),
  echo(`Can't send mail - all recipients were rejected: 550 <${EMAIL}> unknown`, "recipients were rejected", {
    code: "EENVELOPE",
    rejected: [EMAIL],
  }),
  echo(`Failed to parse URL from ${S}`, "Failed to parse URL", { name: "TypeError", input: S }),
];

const KEYS = [
  ...["password", "newPassword", "password_confirmation", "passwordHash", "db_pass", "pwd", "passphrase"],
  ...["token", "accessToken", "refresh_token", "id_token", "csrfToken", "tokens", "tokenValue"],
  ...["secret", "clientSecret", "secretAccessKey", "apiKey", "X-API-KEY", "privateKey", "signingKey"],
  ...["encryption_key", "authorization", "cookie", "set-cookie", "credentials", "auth", "jwt", "bearer"],
  ...["sessionId", "otp", "pin", "cvv", "cardNumber", "ssn", "mnemonic"],
];

const FIELDS = [
  ...KEYS.map((key) => leakyFields({ [key]: S })),
  leakyFields({ pin: 482_193 }, "482193"),
  leakyFields({ password: 482_193 }, "482193"),
  leakyFields({ request: { headers: { Authorization: `Bearer ${S}` } } }),
  leakyFields({ rawHeaders: ["Accept", "*/*", "X-Api-Key", S] }),
  leakyFields({ headers: [["authorization", S]] }),
  leakyFields({ env: [{ name: "DB_PASSWORD", value: S }] }),
  leakyFields({ argv: ["deploy", "--password", S] }),
  leakyFields({ url: `https://api.example.test/v1?key=${S}` }),
  leakyFields({ url: new URL(`https://api.example.test/v1?sig=${S}`) }),
  leakyFields({ dsn: `mysql://app:${S}@db/app` }),
  leakyFields({ value: `ghp_${body(36)}` }, body(36)),
  leakyFields({ note: JWT }, body(43)),
  leakyFields({ number: "4242".repeat(4) }, "4242".repeat(4)),
  leakyFields({ code: secret(S) }, S, foreign(`the code ${S} was not accepted`)),
  leakyFields({ login: { code: secret(S) }, said: `no such code: ${S}` }),
  leakyFields(
    { key: secret({ id: "k1", material: S }) },
    S,
    foreign("sign", { cause: foreign(`bad key ${S}`) }),
  ),
];

export const SECRETS: readonly Sample[] = [...TOKENS, ...URLS, ...PAIRS, ...CARDS, ...ECHOES, ...FIELDS];
