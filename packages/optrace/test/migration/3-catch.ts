import { Missing, type Notes, openNotes as before, type Repo } from "./0-before.ts";
import { NoNote } from "./1-define.ts";

export const openNotes = (repo: Repo): Notes => ({
  ...before(repo),
  async label(id) {
    try {
      return await repo.find(id);
    } catch (error) {
      if (error instanceof Missing || error instanceof NoNote) return "Untitled";
      throw error;
    }
  },
});
