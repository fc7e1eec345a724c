// Secrets that are known by their own shape, as their issuers and secret scanners document it.
import { hide, REDACTED } from "./text.ts";

/** Each keeps its first group, which says what sort of secret it was. */
const CERTAIN = [
  /(-----BEGIN [A-Z\d ]{0,32}PRIVATE KEY(?: BLOCK)?-----).*?(?=-----END |$)/gs,
  // JWT and JWE. Their claims are personal, so one that was cut counts too.
  /()(?<![\w-])eyJ[\w-]{8,}\.[\w.-]*[\w-]/g,
  // Password hashes.
  /(\$(?:2[abxy]|argon2(?:id|i|d)|scrypt|pbkdf2[\w-]{0,8})\$)[\w$=,./+]{16,}/g,
  /((?<![A-Z\d])(?:AKIA|ASIA|ABIA|ACCA))[A-Z\d]{16}(?![A-Z\d])/g,
  // Known by their ending or their frame: Mailchimp's, DeepL's, Twilio's, Telegram's and Entra's.
  /()(?<![\w-])(?:[\da-f]{32}-us\d{1,2}|[\da-f-]{36}:fx|SK[\da-f]{32}|\d{8,10}:AA[\w-]{33}|[\w~.]{3}\dQ~[\w~.-]{31,34})(?![\w-])/g,
];

/** Prefixes that only tokens have. */
const PREFIXED =
  /((?<![a-z\d])(?:[sr]k_(?:live|test|prod)_|whsec_|github_pat_|gl(?:pat|ptt|rt|dt|cbt|oas)-|xox[abeoprs]-|GOCSPX-|AGE-SECRET-KEY-|dckr_pat_|do[opr]_v1_|sb_secret_))[\w-]{3,}/g;

export const hidePrefixed = (text: string): string =>
  text.search(PREFIXED) < 0 ? text : hide(text, PREFIXED);

/** Prefixes that ordinary names have too, so that the rest must look random. The last two are the habits of many issuers. */
const LIKELY =
  /((?<![a-zA-Z\d])(?:gh[pousr]_|sk-(?:proj-|ant-|or-|svcacct-)?|sk_|xapp-|AIza|ya29\.|1\/\/0|npm_|pypi-|rubygems_|hf_|r8_|gsk_|xai-|pplx-|SG\.|key-|xkeysib-|re_|shp(?:at|ca|pa|ss)_|sq0(?:atp|csp)-|EAA|hv[sbr]\.|dp\.(?:pt|st)\.|lin_api_|ntn_|secret_|sntry[su]_|gl(?:sa|c)_|NRAK-|PMAK-|ATATT|dapi|sbp_|pscale_\w{2,5}_|nfp_|figd_|tskey-|pul-|pat-(?:na|eu)\d-|fo1_|PMAT-|LTAI|CCIPAT_|FLWSECK(?:_TEST)?-|rzp_\w{4}_\w{14}:|(?!cs_|pk_)[a-z]{2,12}_live_|[a-z]{2,12}_(?=[\da-f]{40})))([\w-]{16}[\w.+/=-]*)/g;

const looksRandom = (rest: string): boolean =>
  rest.split(/[^a-z\d]/i).some((part) => part.length >= 13 && /\d|[A-Z]{2}.*[a-z]/.test(part.slice(0, 64)));

const hideIfRandom = (whole: string, prefix: string, rest: string): string =>
  // Stripe's refunds start with `re_` too, and go on with a digit.
  looksRandom(rest) && !/^re_\d\w{23}(?!\w)/.test(whole)
    ? `${prefix}${REDACTED}${rest.endsWith(".") ? "." : ""}`
    : whole;

/** Digits in a row, or in the groups that are printed on cards. */
const DIGITS =
  /(?<![\da-z]|\d[.-])[2-6]\d{3}(?:\d{9,15}|([ -])\d{4}\1\d{4}\1\d{4}|([ -])\d{6}\2\d{4,5})(?![\da-z]|[.-]\d)/gi;
/** The networks' prefixes, each with its lengths. */
const CARD =
  /^(?:4\d{12}(?:\d{3}){0,2}|(?:5[0-8]|2[2-7])\d{14}|3[47]\d{13}|3[0689]\d{12}|(?:35|6\d)\d{14,17})$/;

function isCard(number: string): boolean {
  const digits = number.replace(/\D/g, "");
  const luhn = [...digits].reverse().reduce((sum, digit, place) => {
    const value = Number(digit) * (1 + (place % 2));
    return sum + (value > 9 ? value - 9 : value);
  }, 0);
  return CARD.test(digits) && luhn % 10 === 0;
}

/** Hides random-looking tokens, JWTs, private keys, password hashes and card numbers. */
export const hideShapes = (text: string): string =>
  CERTAIN.reduce(hide, text)
    .replace(LIKELY, hideIfRandom)
    .replace(DIGITS, (number) => (isCard(number) ? REDACTED : number));
