/** Loads the match's bar on any of the site's pages, but only if a match is stored. */

import { load } from "./storage.ts";

export function showAnyMatch(): void {
  if (load("rota-match").version) import("./match-bar.ts").catch(() => {});
}
