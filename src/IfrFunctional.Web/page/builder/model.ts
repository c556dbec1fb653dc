// What the syntax tree of a model file says about its parts.
import { type Document, isScalar, isSeq, type YAMLSeq } from "yaml";
import { wordOf } from "../editor/places";
import { type Path, plainKey, takes } from "../editor/schema";
import { childOf, descendants, entriesOf, nodeAt } from "./nodes";

/** An edit that would leave no model. Its message is for the user. */
export class Refusal extends Error {}

export interface Rule {
  key: string;
  label: string;
  hasK?: boolean;
}

/** The words of a system of blocks, or those of a fault tree. */
export interface Dialect {
  whole: string;
  section: string;
  part: string;
  group: string;
  /** The first two are "all are needed" and "any one will do". */
  rules: [Rule, Rule, ...Rule[]];
  adding: [string, string];
  usual: [key: string, value: string];
}

const blocks: Dialect = {
  whole: "system",
  section: "blocks",
  part: "part",
  group: "block",
  rules: [
    { key: "series", label: "Series: all must work" },
    { key: "parallel", label: "Parallel: any one will do" },
    { key: "at-least", label: "At least k must work", hasK: true },
    { key: "fails-with", label: "Fails when k have failed", hasK: true },
  ],
  adding: ["Add in series", "Add in parallel"],
  usual: ["reliability", "(0.85, 0.9, 0.95; 0.8, 0.9, 0.98)"],
};

const gates: Dialect = {
  whole: "fault-tree",
  section: "gates",
  part: "event",
  group: "gate",
  rules: [
    { key: "or", label: "OR: occurs when any does" },
    { key: "and", label: "AND: occurs when all do" },
    { key: "at-least", label: "Occurs when at least k do", hasK: true },
    { key: "xor", label: "XOR: an odd number do" },
    { key: "priority-and", label: "Priority AND: all, in order" },
  ],
  adding: ["Add with OR", "Add with AND"],
  usual: ["unreliability", "(0.005, 0.01, 0.02)"],
};

export function dialectOf(model: Document): Dialect {
  const hasTree = [...descendants(model.contents, [])].some(([, path]) => path[0] !== "components" && isKey(path, "fault-tree"));
  return hasTree || nodeAt(model, ["gates"]) ? gates : blocks;
}

const isKey = (path: Path, key: string) => plainKey(String(path.at(-1))) === key;

export function namesIn(model: Document, section: string): string[] {
  const node = nodeAt(model, [section]);
  return isSeq(node) ? node.items.map(wordOf) : entriesOf(node).map((pair) => wordOf(pair.key));
}

export const definedNames = (model: Document) => ["components", "blocks", "gates"].flatMap((section) => namesIn(model, section));

export function freshName(model: Document, stem: string): string {
  const taken = definedNames(model);
  for (let i = 1; ; i++) if (!taken.includes(`${stem} ${i}`)) return `${stem} ${i}`;
}

/** `pump#2` is a unit of the component `pump`. */
export const ownerOf = (name: string) => name.replace(/#\d+$/, "");

export interface Group {
  rule: string;
  k?: string;
  members: YAMLSeq;
  membersPath: Path;
}

/** The entry of a block or a gate that is its rule. A named one may have a count beside it. */
export const ruleAt = (model: Document, path: Path) =>
  entriesOf(nodeAt(model, path)).find((pair) => !["count", "description"].includes(wordOf(pair.key)));

/** The block or gate at a path, if it has a list of members. */
export function groupAt(model: Document, path: Path): Group | undefined {
  const only = ruleAt(model, path);
  if (!only) return undefined;
  const key = wordOf(only.key);
  const membersPath = isSeq(only.value) ? [...path, key] : [...path, key, "of"];
  const members = nodeAt(model, membersPath);
  return isSeq(members) ? { rule: plainKey(key), k: wordOf(childOf(only.value, "k")), members, membersPath } : undefined;
}

/** The path of the group that lists the member at a path. */
export function holderOf(model: Document, member: Path): Path | undefined {
  const isHolder = (path: Path) => groupAt(model, path)?.members === nodeAt(model, member.slice(0, -1));
  return typeof member.at(-1) === "number" ? [member.slice(0, -2), member.slice(0, -3)].find(isHolder) : undefined;
}

/** Whether the schema lets a whole block or gate stand at a path. */
export const takesPart = (path: Path) => takes(path, "block") || takes(path, "gate");

/** The paths at which a part, or one of its units, is named outside its own definition. */
export function usesOf(model: Document, name: string): Path[] {
  const isOutcome = (path: Path) => path[0] === "event-trees" && ["works", "fails", "tree"].some((key) => isKey(path, key));
  const isLabel = (path: Path) => isKey(path, "name") || isKey(path, "description");
  const isStart = (path: Path) => path[0] === "event-trees" && isKey(path, "frequency");
  return [...descendants(model.contents, [])]
    .filter(([node, path]) => isScalar(node) && ownerOf(wordOf(node)) === name && path[0] !== "components")
    .map(([, path]) => path)
    .filter((path) => (takesPart(path) || takes(path, "name") || isStart(path)) && !isOutcome(path) && !isLabel(path));
}

/** The keys that name a part, as those of a phase's stresses and of a noisy gate's causes do. */
export function keysNaming(model: Document, name: string): unknown[] {
  return [...descendants(model.contents, [])]
    .filter(([, path]) => path[0] !== "components" && (isKey(path, "stress") || isKey(path, "of")))
    .flatMap(([node]) => entriesOf(node).map((pair) => pair.key))
    .filter((key) => ownerOf(wordOf(key)) === name);
}
