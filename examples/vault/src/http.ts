// The top layer: requests in, Results out. `answer` logs each Err once and answers it safely.
import type { PGliteInterface as Database } from "@electric-sql/pglite";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { createMiddleware } from "hono/factory";
import { err, type Logger, matchError, ok, op } from "optrace";
import { boundary } from "optrace/hono";
import * as vault from "./service.ts";

// The entry Ops, by which `optrace impact` says what a failure took down.
const create = op("http.create", vault.create);
const list = op("http.list", vault.list);
const read = op("http.read", vault.read);
const update = op("http.update", vault.update);
const remove = op("http.remove", vault.remove);
const removeMany = op("http.removeMany", vault.removeMany);
const share = op("http.share", vault.share);

/** The label for a link to a document. Here two of the errors are good answers. */
const preview = op("http.preview", async (db: Database, user: string, id: string) => {
  const found = await vault.read(db, user, id);
  if (found.isOk()) return ok({ label: found.value.title });
  // Once `read` can fail in a new way, this does not compile until the new code has its line.
  return matchError(found.error, {
    FORBIDDEN: () => ok({ label: "A private document" }),
    DOCUMENT_NOT_FOUND: () => ok({ label: "A missing document" }),
    DATABASE_ERROR: (error) => err(error),
    UNEXPECTED: (error) => err(error),
  });
});

export function createApp(db: Database, logger: Logger): Hono {
  const { answer, notFound, onError } = boundary({ logger });
  const app = new Hono().notFound(notFound).onError(onError);
  app.use(bodyLimit({ maxSize: 1024 * 1024 }));

  const login = createMiddleware<{ Variables: { user: string } }>(async (c, next) => {
    const user = vault.authenticate(c.req.header("X-User-ID"));
    if (user.isErr()) return answer(c, user);
    c.set("user", user.value);
    return next();
  });

  app.get("/documents", login, (c) => answer(c, list(db, c.var.user)));
  app.get("/documents/:id", login, (c) => answer(c, read(db, c.var.user, c.req.param("id"))));
  app.get("/documents/:id/preview", login, (c) => answer(c, preview(db, c.var.user, c.req.param("id"))));
  app.delete("/documents/:id", login, (c) => answer(c, remove(db, c.var.user, c.req.param("id"))));

  // If the JSON is broken, `c.req.json()` throws, and `onError` answers INVALID.
  app.post("/documents", login, async (c) =>
    answer(c, create(db, c.var.user, await c.req.json()), (document) =>
      c.json(document, 201, { Location: `/documents/${document.id}` }),
    ),
  );
  app.put("/documents/:id", login, async (c) =>
    answer(c, update(db, c.var.user, c.req.param("id"), await c.req.json())),
  );
  app.post("/documents/bulk-delete", login, async (c) =>
    answer(c, removeMany(db, c.var.user, await c.req.json())),
  );
  app.post("/documents/:id/shares", login, async (c) =>
    answer(c, share(db, c.var.user, c.req.param("id"), await c.req.json()), (document) =>
      c.json(document, 201),
    ),
  );

  return app;
}
