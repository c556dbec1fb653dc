// Changes a model's text by way of its syntax tree. Only what changed is written anew, so the rest keeps its layout and comments.
import { Document, isCollection, isMap, isPair, isScalar, type Node, type Pair, Scalar, YAMLMap, YAMLSeq } from "yaml";
import { parsed, wordOf } from "../editor/places";

interface Splice {
  from: number;
  to: number;
  text: string;
}

/** A piece of the tree as it was parsed. */
interface Original {
  children: unknown[];
  word: string;
  from: number;
  /** After the comment on its last line. */
  to: number;
}

type Originals = Map<unknown, Original>;

const style = { lineWidth: 0, flowCollectionPadding: false };

const childrenOf = (node: unknown): unknown[] => (isPair(node) ? [node.key, node.value] : isCollection(node) ? [...node.items] : []);
const isBlock = (node: unknown): node is YAMLMap | YAMLSeq => isCollection(node) && !node.flow;

export function rewritten(text: string, change: (model: Document) => void): string {
  // An entry can then be added after the last line as after any other.
  const whole = text.endsWith("\n") ? text : `${text}\n`;
  const model = parsed(whole);
  const originals: Originals = new Map();
  remember(model.contents, whole, originals);
  change(model);

  const splices = splicesOf(model.contents, false, whole, originals);
  if (!splices) return model.toString(style);

  // From the end, so that each keeps its offsets; of two insertions at one place, the later goes in first.
  const ordered = splices.toReversed().sort((one, other) => other.from - one.from || other.to - one.to);
  return ordered.reduce((rest, { from, to, text }) => rest.slice(0, from) + text + rest.slice(to), whole);
}

function remember(node: unknown, text: string, originals: Originals) {
  const children = childrenOf(node);
  for (const child of children) remember(child, text, originals);

  const present = children.flatMap((child) => originals.get(child) ?? []);
  const [start, , end] = (node as Node | null)?.range ?? [];
  const from = start ?? present[0]?.from;
  const to = isPair(node) || isBlock(node) ? present.at(-1)?.to : text.slice(0, end).trimEnd().length;
  if (from !== undefined && to !== undefined) originals.set(node, { children, word: wordOf(node), from, to });
}

/** The edits that turn a node's text into its new form, or nothing if its holder must be written anew. */
function splicesOf(node: unknown, inFlow: boolean, text: string, originals: Originals): Splice[] | undefined {
  const was = originals.get(node);
  if (!was) return node === null ? [] : undefined;
  if (isScalar(node)) {
    if (wordOf(node) === was.word) return [];
    const [from, to] = node.range ?? [0, 0];
    const isOnOneLine = to > from && !text.slice(from, to).includes("\n");
    return isOnOneLine ? [{ from, to, text: printedWord(wordOf(node), inFlow) }] : undefined;
  }

  if (isMap(node) && !node.flow && !inFlow && startsLine(text, was.from) && node.items.length > 0) {
    return splicesOfEntries(node, was, text, originals);
  }

  const children = childrenOf(node);
  if (children.length !== was.children.length || children.some((child, i) => child !== was.children[i])) return undefined;
  const inner = children.map((child) => splicesOf(child, inFlow || (isCollection(node) && !!node.flow), text, originals));
  return inner.every((splices) => splices !== undefined) ? inner.flat() : undefined;
}

/** In a mapping with an entry to a line, each entry is kept, changed, added or dropped on its own. */
function splicesOfEntries(map: YAMLMap, was: Original, text: string, originals: Originals): Splice[] {
  const indent = text.slice(lineStart(text, was.from), was.from);
  const splices: Splice[] = [];
  let after = lineStart(text, was.from);
  for (const pair of map.items) {
    const old = was.children.includes(pair) ? originals.get(pair) : undefined;
    if (old) {
      const anew = () => [{ from: old.from, to: old.to, text: printedEntry(pair, indent, originals) }];
      splices.push(...(splicesOf(pair, false, text, originals) ?? anew()));
      after = nextLine(text, old.to);
    } else {
      splices.push({ from: after, to: after, text: `${indent}${printedEntry(pair, indent, originals)}\n` });
    }
  }

  const dropped = was.children.filter((pair) => !map.items.includes(pair as Pair)).flatMap((pair) => originals.get(pair) ?? []);
  return [...splices, ...dropped.map(({ from, to }) => ({ from: lineStart(text, from), to: nextLine(text, to), text: "" }))];
}

function printedEntry(pair: Pair, indent: string, originals: Originals): string {
  // What stands above the key, or below the last line, is outside the stretch that is replaced.
  const last = originals.get(pair)?.to;
  for (const [node, { to }] of originals) if (to === last && isBlock(node)) node.comment = null;
  const entry = new YAMLMap();
  entry.items = [Object.assign(pair.clone(), { key: new Scalar(wordOf(pair.key)), value: pair.value })];
  return printed(entry).replace(/\n(?=.)/g, `\n${indent}`);
}

function printedWord(word: string, inFlow: boolean): string {
  const list = Object.assign(new YAMLSeq(), { flow: true, items: [new Scalar(word)] });
  return inFlow ? printed(list).slice(1, -1) : printed(new Scalar(word));
}

function printed(node: Node): string {
  const document = new Document(undefined, { schema: "failsafe" });
  document.contents = node;
  return document.toString({ ...style, verifyAliasOrder: false }).trimEnd();
}

const lineStart = (text: string, offset: number) => text.slice(0, offset).lastIndexOf("\n") + 1;
const nextLine = (text: string, offset: number) => text.indexOf("\n", offset) + 1;
const startsLine = (text: string, offset: number) => text.slice(lineStart(text, offset), offset).trim() === "";
