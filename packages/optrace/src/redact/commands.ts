// Secrets on a command line that no flag names. Those that one does name, as in `--password x`, are in pairs.ts.
import { hideAfter } from "./after.ts";
import { hide } from "./text.ts";

const ARGUMENT = /"[^"]*"?|'[^']*'?|\S+/y;

/** What comes before a secret argument. */
const HEADS = [
  // A user and then the password, as curl, Samba, SQL*Plus and htpasswd take them.
  /(?<!\S)(?:-[uU]|--(?:proxy-)?user)[ =]["']?[^\s:%]{1,64}[:%]/g,
  /\bsqlplus (?:-\w{1,8} )?\w{1,64}\//g,
  /\bhtpasswd -\w{0,4}b\w{0,4} \S{1,128} (?:\S{1,64} )?/g,
  // Any tool's `-p` after a user, unless it gives a port.
  /(?<!\S)(?:-[uU]|--user(?:name)?) (?:\S{1,64} ){1,6}?-[pP] (?!-|[\d:.]{2,21}(?!\S))/g,
  // The letter that each of these tools has for a password.
  /\b(?:mysql|mariadb|sshpass|mongo|7z)[\w-]{0,8} (?:\S{1,64} ){0,8}?-p(?! )/g,
  /\b(?:login|sshpass|mongo\w{0,8}) (?:\S{1,64} ){0,8}?-p /g,
  /\b(?:sqlcmd|bcp|zip|unzip|mosquitto_[ps]ub) (?:\S{1,64} ){0,8}?-P /g,
  /\b(?:redis|valkey)-cli (?:\S{1,64} ){0,8}?-a /g,
  /\bldap[a-z]{3,6} (?:\S{1,64} ){0,8}?-w /g,
  /\b(?:openssl|ssh-keygen) (?:\S{1,64} ){0,8}?-[kN] /g,
  // What is put into a secret store.
  /--from-literal[= ][\w.-]{1,64}=|\bsecrets? (?:set|create) (?:\S{1,64} ){0,8}?--(?:body|value)[= ]/g,
];

/** What is piped to a tool that reads a password. */
const PIPED =
  /(\b(?:echo|printf) )[^|\n]{1,256}?(?= ?\| ?(?:\S{1,64} ){0,8}?(?:--[\w-]{0,16}(?:stdin|token)|sudo -S))/g;

/** Hides the arguments that are secret for their place. */
export const hideInCommands = (text: string): string =>
  HEADS.reduce((rest, head) => hideAfter(rest, head, ARGUMENT), hide(text, PIPED));
