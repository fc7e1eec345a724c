import { type Request, Router } from "express";
import type { Boundary } from "../../src/adapters/express/index.ts";
import {
  err,
  type ErrorOf,
  ok,
  op,
  recover,
  type ResultAsync,
  runOp,
  type Unexpected,
} from "../../src/index.ts";
import type { Repo as OldRepo } from "./0-before.ts";
import { adopt, NoNote, NoTitle, TitleTaken } from "./1-define.ts";

type Text = ResultAsync<string, ErrorOf<(typeof adopt)[number]> | Unexpected>;

export interface Repo {
  find(id: string): Text;
  insert(title: string): Text;
}

/** The repository as step 4 left it: its bodies still throw. */
export const throwingRepo = (old: OldRepo): Repo => ({
  find: op("repo.find", async (id: string) => ok(await old.find(id)), { adopt }),
  insert: op("repo.insert", async (title: string) => ok(await old.insert(title)), { adopt }),
});

export const openRepo = (titles = ["Plan"]): Repo => ({
  find: op("repo.find", (id: string) => {
    if (id === "bug") throw new TypeError("the driver broke");
    const title = titles[Number(id)];
    return title === undefined ? err(NoNote()) : ok(title);
  }),
  insert: op("repo.insert", (title: string) =>
    titles.includes(title) ? err(TitleTaken({ title })) : ok(String(titles.push(title) - 1)),
  ),
});

export class Notes {
  constructor(private readonly repo: Repo) {}

  get(id: string): Text {
    return runOp("notes.get", () => this.repo.find(id));
  }

  label(id: string): Text {
    return runOp("notes.label", () => this.repo.find(id).orElse(recover(NoNote, () => ok("Untitled"))));
  }

  create(title: string): Text {
    return runOp(
      "notes.create",
      async function* () {
        if (!title.trim()) return err(NoTitle());
        return ok(yield* this.repo.insert(title));
      },
      { self: this },
    );
  }
}

export const routes = (notes: Notes, { handle }: Boundary): Router =>
  Router()
    .get(
      "/notes/:id",
      handle((req: Request<{ id: string }>) => notes.get(req.params.id)),
    )
    .get(
      "/labels/:id",
      handle((req: Request<{ id: string }>) => notes.label(req.params.id)),
    )
    .post(
      "/notes",
      handle((req) => notes.create((req.body as { title: string }).title)),
    );
