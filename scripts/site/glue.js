// Cuts Pyodide's Emscripten script down for the lean interpreter. Most of that script, and of its
// time, makes thousands of symbols ready for extension modules, which only the Python view can load.
// A script that is not as expected here fails the build.

import { minifySync } from "vite";

const WORD = /[\w$]+/g;
/** The WebAssembly has a table of these, and never calls them. */
const OPENGL = "emscripten_gl";

/** From Pyodide's two scripts and its WebAssembly. */
export function leanGlue(glue, loader, wasm) {
  const cut = withoutLibraries(withoutLinking(withoutExports(glue, loader)), loader, wasm);
  const compress = { target: "es2022", keepNames: { function: true, class: true } };
  const { code, errors } = minifySync("pyodide.asm.mjs", cut, { mangle: false, compress });
  if (errors.length > 0) throw unexpected(errors[0].message);
  // Browsers compile a function in brackets at once, and so parse it only once.
  const [whole, factory] = found(code, /^(async function .*\})export default [\w$]+;?\s*$/s);
  return code.replace(whole, () => `export default (${factory});`);
}

/** Of the WebAssembly's exports, take only those that a script names. */
function withoutExports(glue, loader) {
  const [block, declared, body] = found(
    glue,
    /var (_[\w$,]+);function assignWasmExports\(wasmExports\)\{([^}]+)\}/,
  );
  const words = new Set(`${glue.replace(block, "")} ${loader}`.match(WORD));
  const kept = body.split(";").filter((assignment) => {
    const [, variable, symbol] =
      assignment.match(/^([\w$]+)=Module\["\1"\]=wasmExports\["([\w$]+)"\]/) ?? [];
    return !variable || words.has(variable) || words.has(symbol);
  });
  const named = new Set(`${kept}`.match(WORD));
  const variables = declared.split(",").filter((name) => named.has(name));
  const assigned = `var ${variables};function assignWasmExports(wasmExports){${kept.join(";")}}`;
  const less = edited(glue, block, assigned);
  const symbols = JSON.stringify([...new Set(less.match(/(?<=wasmExports(\.|\["))[\w$]+/g))]);
  const taken = `${symbols}.map(n=>[n,instance.exports[n]]).filter(pair=>pair[1])`;
  return edited(less, "wasmExports=instance.exports;", `wasmExports=Object.fromEntries(${taken});`);
}

/** Give functions no addresses for other modules to find them by. */
function withoutLinking(glue) {
  return [
    ["updateGOT(origExports);", ""],
    ["updateTableMap(0,wasmTable.length)", ""],
    ["if(entry.value==-1){", `if(entry.value==-1&&!symName.startsWith("${OPENGL}")){`],
  ].reduce((text, edit) => edited(text, ...edit), glue);
}

/** Let go of OpenGL, SDL and all else that nothing imports or names, so that it is minified away. */
function withoutLibraries(glue, loader, wasm) {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(wasm)).map(({ name }) => name);
  const imported = new Set(imports.filter((name) => !name.startsWith(OPENGL)));
  const [block, body] = found(glue, /var wasmImports=\{([^}]+)\}/);
  const kept = body.split(",").filter((entry) => imported.has(entry.split(":")[0]));
  const functions = new Set(kept.map((entry) => entry.split(":").at(-1)));
  const offered = /Module\["([\w$]+)"\]=\1;/g;
  const properties = new Set(`${glue.replace(offered, "")} ${loader}`.match(/(?<=[."])[\w$]+/g));
  // Our own script calls this one, to restore a snapshot.
  properties.add("growMemory");
  return (
    edited(glue, block, `var wasmImports={${kept}}`)
      .replace(offered, (all, name) => (properties.has(name) ? all : ""))
      .replace(/(?<=[;}])([\w$]+)\.sig="\w+";/g, (all, name) => (functions.has(name) ? all : ";"))
      // A direct eval might name anything. All of them run an extension's code.
      .replace(/\beval\(/g, "(0,eval)(")
  );
}

function found(text, pattern) {
  const match = text.match(pattern);
  if (!match) throw unexpected(pattern.source);
  return match;
}

function edited(text, before, after) {
  const pieces = text.split(before);
  if (pieces.length !== 2) throw unexpected(before.slice(0, 60));
  return pieces.join(after);
}

function unexpected(what) {
  return new Error(`Pyodide's script has changed, and scripts/site/glue.js fails at: ${what}`);
}
