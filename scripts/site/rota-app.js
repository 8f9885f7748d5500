// The rota app's manifest and icons. They keep their names, as an installed app goes on asking for them.
// The PNG icons are rota-icon.svg at 192 and 512 pixels.

import { join } from "node:path";
import { root } from "../setup.js";
import { readFolder } from "./files.js";

export function addRotaApp(site) {
  for (const [name, data] of readFolder(join(root, "web/views/rota/app"))) site.set(name, data);
}
