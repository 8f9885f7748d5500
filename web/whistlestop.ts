/** The script's entry point, which defines <whistle-stop>. Start at element/element.ts. */

import { define } from "./define.ts";
import { WhistleStop } from "./element/element.ts";

define("whistle-stop", WhistleStop);
