/** Defines the Share and Embed dialogs, which are loaded on demand. */

import { define } from "../views/view.ts";
import { EmbedDialog } from "./embed.ts";
import { ShareDialog } from "./share.ts";

define("ws-share", ShareDialog);
define("ws-embed", EmbedDialog);

export const dialogs = { share: ShareDialog, embed: EmbedDialog };
