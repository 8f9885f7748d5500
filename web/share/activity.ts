/** Packs one view as a zip: a small site that opens on it, which is also a SCORM 1.2 package. */

import { strToU8, type Zippable, zipSync } from "fflate";
import type { Board } from "../contract/build.ts";
import type { Worksheet } from "../contract/exercise.ts";
import { VIEWS } from "../contract/views.ts";
import { type Fields, toHash } from "../fields.ts";
import { taskOf } from "../kept.ts";
import { type Bytes, download } from "../runtime/download.ts";
import { ask } from "../runtime/python.ts";
import script from "./activity/course.js?raw";
import { escaped, figure, type Still } from "./snippets.ts";

/** The build's list of what a view may ask for, and what the Python view needs besides. */
type Needs = { always: string[]; python: string[] };

/** The zip for the view that the fields name. */
export async function activityZip(fields: Fields, still: Still): Promise<File> {
  const needs: Needs = await (await download("activity.json")).json();
  const paths = [...needs.always, ...(fields.view === "python" ? needs.python : [])];
  const files: Zippable = Object.fromEntries(await Promise.all(paths.map(fetched)));
  const title = `Whistlestop: ${fields.heading || VIEWS[fields.view].title}`;
  files["index.html"] = strToU8(page(title, fields, await scoredTask(fields), still));
  files["activity.js"] = strToU8(script);
  files["imsmanifest.xml"] = strToU8(manifest(title, Object.keys(files)));
  const zip = zipSync(files) as Bytes;
  return new File([zip], `whistlestop-${fields.view}.zip`, { type: "application/zip" });
}

async function fetched(path: string): Promise<[string, Uint8Array]> {
  return [path, new Uint8Array(await (await download(path)).arrayBuffer())];
}

/** The task whose score is reported. With none, the activity is complete once it has been seen. */
async function scoredTask(fields: Fields): Promise<string> {
  if (fields.controls !== "full") return "";
  if (fields.view === "learn") return fields.predict === "no" ? "" : "learn";
  if (fields.view === "exercise") {
    const { task, practice } = await ask<Worksheet>("exercise", fields);
    return practice ? "" : task;
  }
  if (fields.view !== "build") return "";
  const { name } = await ask<Board>("build", fields);
  return taskOf({ ...fields, challenge: name });
}

/** The activity's index.html. Its random name keeps its work apart from another activity's. */
function page(title: string, fields: Fields, task: string, still: Still): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<link rel="icon" href="data:,">
</head>
<body style="max-width: 80em; margin: auto">
<whistle-stop page data-fields="${escaped(toHash(fields))}" data-task="${escaped(task)}"
  data-activity="${Math.random().toString(36).slice(2)}">
${figure(still)}
</whistle-stop>
<script src="activity.js"></script>
<script type="module" src="whistlestop.js"></script>
</body>
</html>
`;
}

/** The SCORM manifest, which lists every file. */
function manifest(title: string, paths: string[]): string {
  // The format allows 200 characters, and XML no control characters.
  const name = escaped([...title.replace(/\p{Cc}/gu, " ")].slice(0, 200).join(""));
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="whistlestop" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${name}</title>
      <item identifier="item" identifierref="activity"><title>${name}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="activity" type="webcontent" adlcp:scormtype="sco" href="index.html">
${paths.map((path) => `      <file href="${escaped(path)}"/>`).join("\n")}
    </resource>
  </resources>
</manifest>
`;
}
