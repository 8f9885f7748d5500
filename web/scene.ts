/** What Python sends for a plan. Times are in the team's unit. */

import type { Shown } from "./contract/plan.ts";
import type { Scene } from "./contract/scene.ts";

export type { Shown } from "./contract/plan.ts";
export type {
  Descent,
  Scene,
  SceneBlock as Block,
  SceneLeg as Leg,
  SceneType as AgentType,
} from "./contract/scene.ts";

export type Chart = Scene["chart"];

/** The JSON of docs/formats.md. */
export type PlanDocument = Shown["document"];
