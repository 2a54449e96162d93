// Runs bytecode.py inside Pyodide, because bytecode belongs to one version of Python.
// Usage: node compile.mjs PYODIDE_FOLDER INPUT.zip OUTPUT.zip [MODULE...]
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [folder, input, output, ...modules] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")));
const pyodide = await loadPyodide({ indexURL: folder, env: { PYTHONHASHSEED: "0" } });
pyodide.FS.writeFile("/input.zip", readFileSync(input));
pyodide.runPython(readFileSync(new URL("bytecode.py", import.meta.url), "utf8"));
pyodide.globals.get("compile_zip")("/input.zip", "/output.zip", modules.join(" "));
writeFileSync(output, pyodide.FS.readFile("/output.zip"));
