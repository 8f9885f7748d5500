/** Makes a snapshot of the interpreter in the background, so that the next visit starts sooner. */

import { launch } from "./launch";
import { siteUrl } from "./manifest";
import { wasTried } from "./snapshot";
import workerUrl from "./snapshot.worker?worker&url";

const LOOK_EVERY_MS = 1000;

/** Make a snapshot if there is none, once the site's service worker runs and Python `isIdle`. */
export async function prepareNextVisit(isIdle: () => boolean): Promise<void> {
  try {
    if ((await navigator.serviceWorker.ready).scope !== siteUrl("")) return;
  } catch {
    return;
  }
  do await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS));
  while (!isIdle());
  if (await wasTried()) return;
  const maker = launch(workerUrl, ({ kind }) => kind === "ready" && maker.end());
}
