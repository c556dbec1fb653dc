// Finding and making the nodes of a YAML syntax tree.
import { type Document, isMap, isSeq, Pair, Scalar, YAMLMap, YAMLSeq } from "yaml";
import { wordOf } from "../editor/places";
import { type Path, plainKey } from "../editor/schema";

export const entriesOf = (node: unknown): Pair[] => (isMap(node) ? node.items : []);

/** A name must match as it is; a key of the format may be spelt in other ways. */
export function entryOf(node: unknown, key: string): Pair | undefined {
  const entries = entriesOf(node);
  return entries.find((pair) => wordOf(pair.key) === key) ?? entries.find((pair) => plainKey(wordOf(pair.key)) === key);
}

export const childOf = (node: unknown, step: string | number): unknown =>
  typeof step === "string" ? entryOf(node, step)?.value : isSeq(node) ? node.items[step] : undefined;

export const nodeAt = (model: Document, path: Path) => path.reduce<unknown>(childOf, model.contents);

export const word = (text: string) => new Scalar(text);

export const entry = (key: string, value: unknown) => new Pair(word(key), value);

export const mapping = (flow: boolean, ...items: Pair[]) => Object.assign(new YAMLMap(), { flow, items });

export const list = (items: unknown[]) => Object.assign(new YAMLSeq(), { flow: true, items });

/** Puts a node in place of the one at a path. */
export function replaceAt(model: Document, path: Path, node: unknown) {
  const [holder, step = ""] = [nodeAt(model, path.slice(0, -1)), path.at(-1)];
  const pair = typeof step === "string" ? entryOf(holder, step) : undefined;
  if (pair) pair.value = node;
  else if (isSeq(holder) && typeof step === "number") holder.items[step] = node;
}

export function removeAt(model: Document, path: Path) {
  const [holder, step = ""] = [nodeAt(model, path.slice(0, -1)), path.at(-1)];
  if (isSeq(holder) && typeof step === "number") holder.items.splice(step, 1);
  else if (isMap(holder)) holder.items = holder.items.filter((pair) => pair !== entryOf(holder, String(step)));
}

/** Every node below one, with its path. */
export function* descendants(node: unknown, path: Path): Generator<[unknown, Path]> {
  yield [node, path];
  for (const pair of entriesOf(node)) yield* descendants(pair.value, [...path, wordOf(pair.key)]);
  for (const [i, item] of isSeq(node) ? node.items.entries() : []) yield* descendants(item, [...path, i]);
}
