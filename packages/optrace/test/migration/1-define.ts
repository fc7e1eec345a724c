import { defineError } from "../../src/index.ts";
import { Anonymous, BadTitle, Clash, Missing } from "./0-before.ts";

export const NoNote = defineError("NO_NOTE", { kind: "not_found", message: "No such note.", from: Missing });
export const NoTitle = defineError("NO_TITLE", {
  kind: "invalid_argument",
  status: 422,
  message: "The title is empty.",
  from: BadTitle,
});
export const SignIn = defineError("SIGN_IN", {
  kind: "unauthenticated",
  message: "Sign in first.",
  from: Anonymous,
});
export const TitleTaken = defineError("TITLE_TAKEN", {
  kind: "already_exists",
  message: "That title is in use.",
  from: Clash,
}).withFields<{ title: string }>((old) => ({ title: old.title }));

export const adopt = [NoNote, NoTitle, SignIn, TitleTaken];
