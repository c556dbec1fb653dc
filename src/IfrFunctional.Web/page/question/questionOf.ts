import type { Fields, Question } from "../solver/protocol";
import { languageOf } from "../work/languages";
import { allKept } from "../work/shelf";
import { sourcesOf, type Work } from "../work/work";
import { type FieldName, viewNamed } from "./views";

/** The fields that say how to read the model, as far as it has a use for them. */
export function readingFields(work: Work): FieldName[] {
  const ofTables: FieldName[] = work.tables.length > 0 ? ["Columns", "IgnoreColumns", "Sheets"] : [];
  const ofOpenPsa: FieldName[] = languageOf(work.text) === "xml" ? ["Sequences", "Deviates", "Histograms"] : [];
  return ["Tops", "Set", "Spread", "TimeUnit", ...ofTables, ...ofOpenPsa];
}

export const budgetFields: FieldName[] = ["SearchEffort", "MemoryMegabytes"];

/** A row of settings counts once it has both its name and its value. */
const wholeLines = (text: string) =>
  text
    .split("\n")
    .filter((line) => !/^\s*=|=\s*$|^\s*$/.test(line))
    .join("\n");

export function filled(work: Work, names: FieldName[]): Fields {
  const texts = names.map((name) => [name, wholeLines(work.fields[name] ?? "")] as const);
  return Object.fromEntries(texts.filter(([, text]) => text !== ""));
}

/** Only a field that the view shows is sent, so nothing out of reach changes an answer. */
export function questionOf(work: Work): Question {
  const view = viewNamed(work.view);
  const rival = view.key === "compare" && work.fields.Rival ? allKept().find((kept) => kept.id === work.fields.Rival) : undefined;
  return {
    view: view.key,
    model: sourcesOf(work),
    fields: filled(work, [...view.main, ...view.more, ...readingFields(work), ...budgetFields]),
    rival: rival && sourcesOf(rival.work),
  };
}

export const drawingOf = (work: Work, width?: number): Question => ({
  view: "drawing",
  model: sourcesOf(work),
  fields: filled(work, readingFields(work)),
  width,
});
