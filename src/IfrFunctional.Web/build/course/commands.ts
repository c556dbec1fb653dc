import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { numberView } from "../../page/course/lessons";
import type { FieldName } from "../../page/question/views";
import type { Fields } from "../../page/solver/protocol";
import type { Work } from "../../page/work/work";
import { repository } from "../folders";

const viewOfCommand: Partial<Record<string, string>> = {
  analyze: "answer",
  check: "inputs",
  design: "design",
  diagnose: "diagnose",
  explain: "explain",
  importance: "importance",
  report: "report",
};

const fieldOfOption: Partial<Record<string, FieldName>> = {
  "--at-most": "AtMost",
  "--claimed": "Claimed",
  "--cut": "Cut",
  "--draws": "Draws",
  "--given": "Given",
  "--given-not": "GivenNot",
  "--grade": "Grades",
  "--levels": "Levels",
  "--measure": "Measure",
  "--set": "Set",
  "--target": "Target",
  "--time": "Times",
  "--top": "Tops",
};

const wordsOf = (line: string) => [...line.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);

export function modelAt(path: string): Work {
  return { name: basename(path), text: readFileSync(join(repository, path), "utf8"), tables: [], others: [], fields: {}, view: "answer" };
}

/** What asks the page the same as a line such as `ifr analyze loop.yaml --levels 3`. Nothing for a command that has no view. */
export function workOf(line: string): Work | undefined {
  const [, command = "", subject = "", ...options] = wordsOf(line);
  const view = viewOfCommand[command];
  if (view === undefined) return undefined;

  const fields = fieldsOf(options);
  if (subject.endsWith(".yaml")) return { ...modelAt(subject), view, fields };
  return { name: "number", text: subject, tables: [], others: [], view: numberView, fields };
}

/** An option that has no field stops the build, since the page would otherwise answer another question than the lesson asks. */
function fieldsOf(words: string[]): Fields {
  const fields: Fields = {};
  for (let option = words.shift(); option !== undefined; option = words.shift()) {
    const value = option === "--compare" ? "on" : (words.shift() ?? "");
    if (option === "-o") continue;
    const name = option === "--compare" ? "Methods" : fieldOfOption[option];
    if (name === undefined) throw new Error(`The course uses ${option}; give it a field in build/course/commands.ts.`);
    const lines = name === "Measure" ? value.split(",") : [value];
    fields[name] = [fields[name] ?? [], ...lines].flat().join("\n");
  }

  return fields;
}
