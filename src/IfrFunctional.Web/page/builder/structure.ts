// The edits that the drawing offers. Each changes the syntax tree, and gives the name of any part that it makes.
import { type Document, isMap, isNode, isScalar, isSeq, type Pair, visit, type YAMLMap } from "yaml";
import { wordOf } from "../editor/places";
import type { Path } from "../editor/schema";
import {
  definedNames,
  dialectOf,
  freshName,
  groupAt,
  holderOf,
  keysNaming,
  ruleAt,
  namesIn,
  ownerOf,
  Refusal,
  type Rule,
  takesPart,
  usesOf,
} from "./model";
import { entriesOf, entry, entryOf, list, mapping, nodeAt, removeAt, replaceAt, word } from "./nodes";

/** A new component beside the part at a path: in its group if that has the rule, and else in a new group of the two. */
export function addBeside(model: Document, path: Path, rule: Rule): string {
  if (!takesPart(path)) throw new Refusal("Nothing can be added at this place from the drawing. Add it in the text.");
  const old = nodeAt(model, path);
  const name = newComponent(model, ownerOf(wordOf(old)));
  const [own, holderPath] = [groupAt(model, path), holderOf(model, path)];
  const holder = holderPath && groupAt(model, holderPath);
  if (own?.rule === rule.key) {
    own.members.items.push(word(name));
  } else if (holder?.rule === rule.key) {
    holder.members.items.splice(Number(path.at(-1)) + 1, 0, word(name));
  } else if (holderPath && holder?.members.items.length === 1 && !holder.k && !isCounted(model, old)) {
    setRule(model, holderPath, rule);
    holder.members.items.push(word(name));
  } else {
    replaceAt(model, path, joined(rule, [old, word(name)], typeof path.at(-1) === "number"));
  }
  return name;
}

/** One more member at the end of a group: a part that the model has, or a new component. */
export function addMember(model: Document, path: Path, existing?: string): string {
  const members = groupAt(model, path)?.members.items ?? [];
  const name = existing ?? newComponent(model, ownerOf(wordOf(members.at(-1))));
  members.push(word(name));
  return name;
}

/** Some members of a group become a named group of their own, in the place of the first. */
export function groupMembers(model: Document, path: Path, places: number[]): string {
  const [dialect, group] = [dialectOf(model), groupAt(model, path)];
  if (!group) throw new Refusal("This part has no members.");
  const name = freshName(model, dialect.group);
  const chosen = group.members.items.filter((_, i) => places.includes(i));
  const first = Math.min(...places);
  group.members.items = group.members.items.flatMap((item, i) => (i === first ? [word(name)] : places.includes(i) ? [] : [item]));

  // Under its holder's own rule, the new group changes nothing until the user says so.
  const rule = dialect.rules.find((each) => each.key === group.rule && !each.hasK) ?? dialect.rules[0];
  sectionOf(model, dialect.section).items.push(entry(name, joined(rule, chosen, false)));
  return name;
}

export function setRule(model: Document, path: Path, rule: Rule) {
  const pair = ruleAt(model, path);
  const group = groupAt(model, path);
  if (!pair || !group || !isScalar(pair.key)) return;
  pair.key.value = rule.key;
  if (!rule.hasK) pair.value = group.members;
  else if (!group.k) pair.value = mapping(!!group.members.flow, entry("k", word(usualK(group.members.items))), entry("of", group.members));
}

export function rename(model: Document, name: string, newName: string) {
  if (newName === "" || newName.includes("#")) throw new Refusal("A name cannot be empty or hold #.");
  if (definedNames(model).includes(newName)) throw new Refusal(`There is a part called “${newName}” already.`);

  const sections = ["components", "blocks", "gates"].map((section) => nodeAt(model, [section]));
  const defined = sections.flatMap((node) => (isSeq(node) ? node.items : entriesOf(node).map((pair) => pair.key)));
  for (const node of new Set([...defined, ...keysNaming(model, name), ...usesOf(model, name).map((path) => nodeAt(model, path))])) {
    if (isScalar(node) && ownerOf(wordOf(node)) === name) node.value = newName + wordOf(node).slice(name.length);
  }
}

/** Takes the member at a path out of its group. A group that is left empty goes too, and so does what nothing uses any more. */
export function removeMember(model: Document, path: Path) {
  withoutLeftovers(model, () => detach(model, path));
}

/** Takes a part out of every place that names it. */
export function removePart(model: Document, name: string) {
  withoutLeftovers(model, () => detachAll(model, name));
}

function detach(model: Document, path: Path) {
  const holderPath = holderOf(model, path);
  const members = holderPath && groupAt(model, holderPath)?.members.items;
  if (path.length === 2 && path[0] === dialectOf(model).section) {
    detachAll(model, String(path[1]));
  } else if (!holderPath || !members) {
    const key = path.findLast((step) => typeof step === "string") ?? "";
    throw new Refusal(path.length === 1 ? "The last part cannot go." : `It is needed under “${key}”. Change that in the text first.`);
  } else if (members.length === 1) {
    detach(model, holderPath);
  } else {
    removeAt(model, path);
    const isPlain = dialectOf(model)
      .rules.slice(0, 2)
      .some((rule) => rule.key === groupAt(model, holderPath)?.rule);
    const isNeedless = members.length === 1 && isPlain && holderOf(model, holderPath) && !isCounted(model, members[0]);
    if (isNeedless) replaceAt(model, holderPath, members[0]);
  }
}

function detachAll(model: Document, name: string) {
  if (keysNaming(model, name).length > 0)
    throw new Refusal("It has a chance in a gate, or a stress in a phase. Take that out in the text first.");

  // Each removal moves the paths after it.
  for (let [use] = usesOf(model, name); use; [use] = usesOf(model, name)) detach(model, use);
  undefine(model, name);
}

function withoutLeftovers(model: Document, change: () => void) {
  const isUsed = (name: string) => usesOf(model, name).length + keysNaming(model, name).length > 0;
  const used = definedNames(model).filter(isUsed);
  const leftover = () => definedNames(model).find((name) => used.includes(name) && !isUsed(name));
  change();
  for (let name = leftover(); name !== undefined; name = leftover()) undefine(model, name);
}

function undefine(model: Document, name: string) {
  for (const section of ["components", "blocks", "gates"]) {
    const place = namesIn(model, section).indexOf(name);
    if (place < 0) continue;
    removeAt(model, [section, isSeq(nodeAt(model, [section])) ? place : name]);
    if (namesIn(model, section).length === 0) removeAt(model, [section]);
  }
}

/** A component with the values of its neighbour, which are more likely to suit the model than any others. */
function newComponent(model: Document, neighbour: string): string {
  const dialect = dialectOf(model);
  const components = sectionOf(model, "components");
  const name = freshName(model, dialect.part);
  const isValue = (pair: Pair) => !["count", "description", "common-cause", "beta-detected"].includes(wordOf(pair.key));
  const like = (entryOf(components, neighbour) ?? components.items.at(-1))?.value;
  const values = isMap(like) ? entriesOf(like.clone()).filter(isValue) : [];
  const definition = mapping(
    isMap(like) && !!like.flow,
    ...(values.length > 0 ? values : [entry(dialect.usual[0], word(dialect.usual[1]))]),
  );
  visit(definition, {
    Node: (_, node) => void Object.assign(node, { comment: null, commentBefore: null, spaceBefore: false, anchor: undefined }),
  });
  components.items.push(entry(name, definition));
  return name;
}

/** A mapping of definitions. One that is missing is added above the whole, and a list of names becomes one. */
export function sectionOf(model: Document, key: string): YAMLMap {
  const [top, old] = [entriesOf(model.contents), entryOf(model.contents, key)];
  if (isMap(old?.value)) return old.value;

  const section = mapping(false, ...namesIn(model, key).map((name) => entry(name, mapping(true))));
  const components = entryOf(model.contents, "components");
  if (old) old.value = section;
  else top.splice(components ? top.indexOf(components) + 1 : top.length, 0, entry(key, section));
  return section;
}

function joined(rule: Rule, members: unknown[], flow: boolean): YAMLMap {
  // A comment needs a line of its own to end.
  const isInline = members.every((member) => isNode(member) && !member.comment && !member.commentBefore);
  return mapping(flow && isInline, entry(rule.key, Object.assign(list(members), { flow: isInline })));
}

const usualK = (members: unknown[]) => String(Math.max(1, members.length - 1));

const isCounted = (model: Document, member: unknown) => nodeAt(model, ["components", wordOf(member), "count"]) !== undefined;
