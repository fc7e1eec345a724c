// A service that throws its own error classes and knows nothing of optrace.
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from "express";

export class Missing extends Error {}
export class BadTitle extends Error {}
export class Anonymous extends Error {}
export class Clash extends Error {
  constructor(readonly title: string) {
    super(`${title} is in use`);
  }
}

export interface Repo {
  find(id: string): Promise<string>;
  insert(title: string): Promise<string>;
}

export interface Notes {
  get(id: string): Promise<string>;
  label(id: string): Promise<string>;
  create(title: string): Promise<string>;
}

export const openRepo = (titles = ["Plan"]): Repo => ({
  async find(id) {
    if (id === "bug") throw new TypeError("the driver broke");
    const title = titles[Number(id)];
    if (title === undefined) throw new Missing();
    return title;
  },
  async insert(title) {
    if (titles.includes(title)) throw new Clash(title);
    return String(titles.push(title) - 1);
  },
});

export const openNotes = (repo: Repo): Notes => ({
  get: (id) => repo.find(id),
  async label(id) {
    try {
      return await repo.find(id);
    } catch (error) {
      if (error instanceof Missing) return "Untitled";
      throw error;
    }
  },
  async create(title) {
    if (!title.trim()) throw new BadTitle();
    return repo.insert(title);
  },
});

export const signedIn: RequestHandler = (req, _res, next) => {
  if (!req.get("X-User")) throw new Anonymous();
  next();
};

export const routes = (notes: Notes): Express =>
  express()
    .use(signedIn, express.json())
    .get("/notes/:id", async (req, res) => res.json(await notes.get(req.params.id)))
    .get("/labels/:id", async (req, res) => res.json(await notes.label(req.params.id)))
    .post("/notes", async (req, res) => res.json(await notes.create((req.body as { title: string }).title)));

const STATUSES = [
  [SyntaxError, 400],
  [Anonymous, 401],
  [Missing, 404],
  [Clash, 409],
  [BadTitle, 422],
] as const;

export const answerError: ErrorRequestHandler = (error, _req, res, _next) => {
  res.sendStatus(STATUSES.find(([Class]) => error instanceof Class)?.[1] ?? 500);
};
