// Writes the one file: the page's script and styles, the worker's script, the gallery, the course, and the library as WebAssembly.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build, type BuildOptions } from "esbuild";
import { course } from "./course/lessons";
import { project } from "./folders";
import { gallery } from "./gallery";
import { notices } from "./notices";
import { packedRuntime } from "./runtime";

async function bundle(entry: string, options: BuildOptions = {}) {
  const result = await build({
    ...options,
    absWorkingDir: project,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: "iife",
    target: ["chrome120", "firefox128", "safari17.5"],
    legalComments: "none",
    metafile: true,
    write: false,
  });
  return { text: result.outputFiles.map((file) => file.text).join(""), inputs: Object.keys(result.metafile.inputs) };
}

/** Text that cannot end the script element that holds it. esbuild has escaped the closing tag itself. */
const inScript = (code: string) => code.replaceAll("<!--", "\\x3C!--");

const [target] = process.argv.slice(2);
if (target === undefined) throw new Error("Name the file to write, as in: npm run page -- ifr.html");

const worker = await bundle("page/solver/worker.ts");
const styles = await bundle("page/styles/all.css");
const define = { WORKER_SCRIPT: JSON.stringify(worker.text), GALLERY: JSON.stringify(gallery()), COURSE: JSON.stringify(course()) };
const script = await bundle("page/main.tsx", { define });

const parts: Record<string, string> = {
  styles: styles.text,
  runtime: packedRuntime(join(project, "obj/wasm/wwwroot/_framework")),
  notices: notices(script.inputs).replaceAll("<", "‹"),
  script: inScript(script.text),
};
const page = readFileSync(join(project, "page/index.html"), "utf8").replace(/\{\{(\w+)\}\}/g, (_, name: string) => parts[name] ?? "");
mkdirSync(dirname(target), { recursive: true });
writeFileSync(target, page);
console.log(`${target}: ${(Buffer.byteLength(page) / 1e6).toFixed(1)} MB`);
