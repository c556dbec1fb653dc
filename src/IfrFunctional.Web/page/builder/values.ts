// The values of a model's text, as fields of a form.
import { type Document, isCollection, isMap, isScalar } from "yaml";
import { parsed, wordOf } from "../editor/places";
import { type Path, plainKey } from "../editor/schema";
import { Refusal } from "./model";
import { entriesOf, entry, entryOf, mapping, nodeAt, removeAt, replaceAt, word } from "./nodes";
import { sectionOf } from "./structure";

export interface Kind {
  key: string;
  label: string;
  start: string;
}

/** How a unit fails, with values to start from. Any other kind is shown under its key. */
export const kinds: Kind[] = [
  { key: "reliability", label: "A chance of working", start: "(0.85, 0.9, 0.95; 0.8, 0.9, 0.98)" },
  { key: "unreliability", label: "A chance of having failed", start: "(0.005, 0.01, 0.02)" },
  { key: "exponential", label: "Fails at a constant rate", start: '{rate: "(5e-5, 1e-4, 2e-4)"}' },
  { key: "weibull", label: "Wears out (Weibull)", start: '{shape: 2, scale: "(8000, 10000, 12000)"}' },
  { key: "lognormal", label: "A lognormal life", start: '{median: "(8000, 10000, 12000)", sigma: 0.5}' },
  { key: "repairable", label: "Fails and is repaired", start: '{rate: "(5e-5, 1e-4, 2e-4)", repair-time: 24}' },
  { key: "tested", label: "Hidden failures, found by tests", start: '{rate: "(1e-6, 2e-6, 4e-6)", interval: 8760}' },
];

const otherKinds = ["rayleigh", "normal", "gamma", "markov", "lifetime"];

export function kindOf(model: Document, component: string): string | undefined {
  const keys = entriesOf(nodeAt(model, ["components", component])).map((pair) => plainKey(wordOf(pair.key)));
  return keys.find((key) => otherKinds.includes(key) || kinds.some((kind) => kind.key === key));
}

export function setKind(model: Document, component: string, kind: Kind) {
  const old = kindOf(model, component);
  if (old !== undefined) removeAt(model, ["components", component, old]);
  const definition = mappingAt(model, ["components", component]);
  const value = nodeOf(kind.start);
  if (isMap(value)) value.flow = !!definition.flow;
  for (const pair of entriesOf(value)) if (isScalar(pair.value)) pair.value = word(wordOf(pair.value));
  definition.items.unshift(entry(kind.key, value));
}

/** The paths of the values below a path. A list is one value. */
export function valuePaths(model: Document, path: Path): Path[] {
  const node = nodeAt(model, path);
  return isMap(node) ? node.items.flatMap((pair) => valuePaths(model, [...path, wordOf(pair.key)])) : node ? [path] : [];
}

/** A value as it is written, or nothing if it takes more than a line. */
export function textAt(model: Document, source: string, path: Path): string | undefined {
  const node = nodeAt(model, path);
  const text = isCollection(node) ? source.slice(node.range?.[0], node.range?.[1]) : wordOf(node);
  return text.includes("\n") || (isCollection(node) && !node.flow) ? undefined : text;
}

/** Sets the value at a path. No text takes its key away. */
export function setValue(model: Document, path: Path, text: string) {
  if (text === "") {
    removeAt(model, path);
    return;
  }

  const [old, value] = [nodeAt(model, path), nodeOf(text)];
  const holder = mappingAt(model, path.slice(0, -1));
  const key = String(path.at(-1));
  if (isScalar(old) && isScalar(value)) old.value = value.value;
  else if (entryOf(holder, key)) replaceAt(model, path, Object.assign(value, { comment: (old as { comment?: string } | null)?.comment }));
  else holder.items.splice(path.length === 1 ? placeOfHeading(holder.items) : holder.items.length, 0, entry(key, value));
}

/** A key such as `times` goes before the components. */
const placeOfHeading = (pairs: { key: unknown }[]) =>
  Math.max(
    0,
    pairs.findIndex((pair) => wordOf(pair.key) === "components"),
  );

function mappingAt(model: Document, path: Path) {
  if (path[0] === "components") sectionOf(model, "components");
  const node = nodeAt(model, path);
  if (isMap(node)) return node;
  const fresh = mapping(false);
  replaceAt(model, path, fresh);
  return fresh;
}

function nodeOf(text: string): object {
  if (!/^[[{]/.test(text)) return word(text);
  const { contents, errors } = parsed(text);

  // Such as `[1, 2] FIT`, which is a word of the model file though it starts like a list.
  if (errors.length > 0 && text.startsWith("[")) return word(text);
  if (errors.length > 0 || !contents) throw new Refusal("A brace or a quote is not closed.");
  return contents;
}
