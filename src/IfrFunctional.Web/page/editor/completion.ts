import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { definedNames } from "../builder/model";
import { parsed, placeAt } from "./places";
import { helpAt, keysAt, plainKey, takes, wordsAt } from "./schema";

/** Stands in for the word that is being typed, so that the text can be parsed. */
const marker = "ifrcursor";

/** Keys from the schema, and the model's own names where a part is expected. */
export function completeModel(context: CompletionContext): CompletionResult | null {
  const typed = context.matchBefore(/[\p{L}][\p{L}\d_-]*/u);
  if (!typed && !context.explicit) return null;

  const from = typed?.from ?? context.pos;
  const line = context.state.doc.lineAt(from);
  const startsLine = context.state.sliceDoc(line.from, from).trim() === "";
  const isAlone = startsLine && context.state.sliceDoc(context.pos, line.to).trim() === "";
  const text = context.state.sliceDoc(0, from) + marker + (isAlone ? ": " : "") + context.state.sliceDoc(context.pos);
  const place = placeAt(text, from + 1);
  if (place?.from !== from) return null;

  const hasColon = /^[\w-]*:/.test(context.state.sliceDoc(context.pos, line.to));
  const keys = (): Completion[] =>
    keysAt(place.path)
      .filter((key) => !place.beside.map(plainKey).includes(key))
      .map((key) => ({ label: key, apply: hasColon ? key : `${key}: `, type: "property", info: helpAt([...place.path, key]) }));
  const isPart = takes(place.path, "block") || takes(place.path, "gate") || takes(place.path, "name");
  const values = (): Completion[] =>
    [...wordsAt(place.path), ...(isPart ? definedNames(parsed(text)) : [])].map((label) => ({ label, type: "variable" }));
  return { from, options: place.isKey ? keys() : values(), validFor: /^[\p{L}\d_-]*$/u };
}
