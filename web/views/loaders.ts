/** Loads the code of a view, from the folder that has its name. */

import { define } from "../define.ts";
import PlanView from "./plan/view.ts";
import type { View } from "./view.ts";

const MODULES = import.meta.glob<{ default: typeof View }>(["./*/view.ts", "!./plan/view.ts"]);

// The plan is the first picture, so it does not wait for a second request.
define("ws-plan-view", PlanView);

/** The tag of a view's element. A view with no folder is a part of the plan view. */
export function tagOf(name: string): string {
  return `ws-${`./${name}/view.ts` in MODULES ? name : "plan"}-view`;
}

/** Fetch a view's code, and define its tag. */
export async function loadView(name: string): Promise<void> {
  const module = await MODULES[`./${name}/view.ts`]?.();
  if (module) define(tagOf(name), module.default);
}
