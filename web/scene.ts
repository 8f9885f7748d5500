/** The types of what Python sends for a plan. Times are in the team's unit. */

import type { Shown } from "./contract/plan.ts";

export type { Shown } from "./contract/plan.ts";
export type {
  Scene,
  SceneBlock as Block,
  SceneLeg as Leg,
  SceneType as AgentType,
} from "./contract/scene.ts";
export type { Chart, ChartBar, ChartMark, NameRun } from "./contract/writing-chart.ts";

/** A plan's JSON file. */
export type PlanDocument = Shown["document"];
