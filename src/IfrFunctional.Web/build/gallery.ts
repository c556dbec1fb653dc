import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { parse } from "yaml";
import type { Exhibit } from "../page/gallery/exhibits";
import { usualFields } from "../page/work/languages";
import { repository } from "./folders";

const shelves = [
  { heading: "More examples", folder: "examples", prefix: "" },
  { heading: "Templates to start from", folder: "src/IfrFunctional.Cli/Templates", prefix: "new-" },
  { heading: "From the course", folder: "examples/course", prefix: "course-" },
];

/** One of each kind, for a newcomer. */
const firstSteps = ["dark-room", "cooling-loop", "spares", "pump-room", "gas-leak", "repaired-pumps", "pressure-guard", "gas-plant"];

/** What a card says of a model, by the keys that it uses. */
const topics: [string, RegExp][] = [
  ["Open-PSA", /<opsa-mef/],
  ["Galileo", /^toplevel /m],
  ["blocks", /^system:/m],
  ["fault tree", /^fault-tree:/m],
  ["event tree", /^event-trees:|<define-event-tree/m],
  ["phases", /^phases:/m],
  ["network", /\bnetwork:/],
  ["lifetimes", /\b(exponential|weibull|rayleigh|lognormal|gamma|lifetime):/],
  ["repair", /\b(repairable|markov):/],
  ["standby", /\bstandby:/],
  ["order", /\bpriority-(and|or):|^dependencies:/m],
  ["safety", /\btested:/],
  ["capacity", /\bcapacity:/],
  ["evidence", /\b(noisy-or|conditional):/],
  ["field data", /\b(failure-times|failures|sample):/],
  ["experts", /\bexperts:/],
  ["parameters", /^parameters:/m],
  ["design", /\bchoose:|\bcount: \{from/],
];

/** Every model in those folders. A CSV file of the same name is its table. */
export function gallery(): Exhibit[] {
  const all = shelves.flatMap(({ heading, folder, prefix }) =>
    readdirSync(join(repository, folder))
      .filter((name) => /\.(yaml|dft|xml)$/.test(name))
      .sort()
      .map((name) => {
        const stem = basename(name, extname(name));
        const text = readFileSync(join(repository, folder, name), "utf8");
        const table = join(repository, folder, `${stem}.csv`);
        const tables = existsSync(table) ? [{ name: basename(table), content: readFileSync(table, "base64") }] : [];
        return {
          id: prefix + stem,
          heading,
          path: `${folder}/${name}`,
          title: titleOf(name, text) ?? stem,
          topics: [...topics.filter(([, key]) => key.test(text)).map(([topic]) => topic), ...tables.map(() => "table")],
          work: { name, text, tables, others: [], fields: usualFields(text), view: "answer" },
        };
      }),
  );
  const first = firstSteps.flatMap((id) => all.filter((exhibit) => exhibit.id === id));
  return [...first.map((exhibit) => ({ ...exhibit, heading: "Start here" })), ...all.filter((exhibit) => !first.includes(exhibit))];
}

function titleOf(name: string, text: string): string | undefined {
  return name.endsWith(".yaml") ? (parse(text) as { name?: string }).name : /<opsa-mef name="([^"]+)"/.exec(text)?.[1];
}
