// The edits of the drawing, on text alone. They need no browser.
import assert from "node:assert/strict";
import { describe, it } from "node:test";
import type { Document } from "yaml";
import { gallery } from "../build/gallery";
import { cornersOf, moved, textOf, widened } from "../page/builder/corners";
import { definedNames, dialectOf, namesIn, Refusal, takesPart, usesOf } from "../page/builder/model";
import { rewritten } from "../page/builder/rewrite";
import { addBeside, addMember, groupMembers, removePart, rename, setRule } from "../page/builder/structure";
import { kinds, setKind, setValue } from "../page/builder/values";
import { parsed } from "../page/editor/places";

const plant = `# A plant
name: Plant   # aligned by hand
components:
  pump:
    # Two of them.
    count: 2
    reliability: (0.8, 0.9, 0.95)   # from the maker
  valve: { reliability: 0.99 }

# The whole.
system:
  series:
    - valve # first
    # then the pumps
    - parallel: [pump#1, pump#2]
# The end.
`;

const [series, parallel, atLeast] = dialectOf(parsed(plant)).rules;
const changes = (change: (model: Document) => unknown, ...pairs: [string, string][]) =>
  assert.equal(
    rewritten(plant, change),
    pairs.reduce((text, [old, fresh]) => text.replace(old, fresh), plant),
  );

describe("an edit from the drawing", () => {
  it("sets a value and touches nothing else", () =>
    changes((model) => setValue(model, ["components", "pump", "reliability"], "0.7"), ["(0.8, 0.9, 0.95)", "0.7"]));

  it("quotes a triangle within braces", () =>
    changes((model) => setValue(model, ["components", "valve", "reliability"], "(0.1, 0.2, 0.3)"), ["0.99", '"(0.1, 0.2, 0.3)"']));

  it("keeps the comment of a value that becomes a list", () =>
    changes((model) => setValue(model, ["components", "pump", "reliability"], "[0.8, 0.9]"), ["(0.8, 0.9, 0.95)  ", "[0.8, 0.9]"]));

  it("takes away a key whose field is emptied", () =>
    changes((model) => setValue(model, ["components", "pump", "count"], ""), ["    count: 2\n", ""]));

  it("renames a component and its units", () =>
    changes((model) => rename(model, "pump", "fan"), ["  pump:", "  fan:"], ["pump#1, pump#2", "fan#1, fan#2"]));

  it("refuses a name that is taken", () => assert.throws(() => rewritten(plant, (model) => rename(model, "pump", "valve")), Refusal));

  it("adds a part to a group of the same rule", () =>
    changes(
      (model) => addBeside(model, ["system", "series", 0], series),
      ["0.99 }\n", "0.99 }\n  part 1: {reliability: 0.99}\n"],
      ["# first\n", "# first\n    - part 1\n"],
    ));

  it("makes a group for a part that is added by another rule", () => {
    const text = rewritten(plant, (model) => addBeside(model, ["system", "series", 0], parallel));
    assert.deepEqual((parsed(text).toJS() as { system: unknown }).system, {
      series: [{ parallel: ["valve", "part 1"] }, { parallel: ["pump#1", "pump#2"] }],
    });
  });

  it("changes a rule to a vote", () =>
    changes(
      (model) => setRule(model, ["system", "series", 1], atLeast ?? series),
      ["parallel: [pump#1, pump#2]", "at-least: {k: 1, of: [pump#1, pump#2]}"],
    ));

  it("groups members under a new name", () =>
    changes(
      (model) => groupMembers(model, ["system", "series", 1], [0, 1]),
      ["0.99 }\n", "0.99 }\nblocks:\n  block 1:\n    parallel: [pump#1, pump#2]\n"],
      ["- parallel: [pump#1, pump#2]", "- parallel: [block 1]"],
    ));

  it("removes a part with the group that it leaves empty", () => {
    const { components, system } = parsed(rewritten(plant, (model) => removePart(model, "pump"))).toJS() as Record<string, unknown>;
    assert.deepEqual([components, system], [{ valve: { reliability: "0.99" } }, { series: ["valve"] }]);
  });

  it("renames a cause of a noisy gate, and keeps it when its other use goes", () => {
    const tree = "components: {a: {}, b: {}}\ngates:\n  g: {and: [a]}\nfault-tree: {or: [g, {noisy-or: {of: {a: 0.5, b: 0.5}}}]}\n";
    assert.equal(
      rewritten(tree, (model) => rename(model, "a", "c")),
      tree.replace(/\ba\b/g, "c"),
    );
    assert.match(
      rewritten(tree, (model) => removePart(model, "g")),
      /^components: \{a: /,
    );
    assert.throws(() => rewritten(tree, (model) => removePart(model, "b")), Refusal);
  });

  it("refuses to remove the last part", () =>
    assert.throws(() => rewritten(plant, (model) => ["pump", "valve"].forEach((name) => removePart(model, name))), Refusal));
});

describe("in every model of the gallery", () => {
  const comments = (text: string) => (text.match(/(?<=^|\s)#.*/gm) ?? []).sort();
  const editsOf = (model: Document): ((model: Document) => unknown)[] => [
    ...definedNames(model).map((name) => (tree: Document) => rename(tree, name, "a: b, c")),
    ...definedNames(model)
      .flatMap((name) => usesOf(model, name).filter(takesPart).slice(0, 1))
      .flatMap((path) => [0, 1].map((i) => (tree: Document) => addBeside(tree, path, dialectOf(tree).rules[i] ?? series))),
    ...namesIn(model, "components").map((name) => (tree: Document) => setValue(tree, ["components", name, "cost"], "3")),
    (tree) => addMember(tree, [dialectOf(tree).whole]),
  ];

  for (const { id, work } of gallery().filter((exhibit) => exhibit.work.name.endsWith(".yaml"))) {
    it(`${id}: the text says what the edit meant, and keeps its comments`, () => {
      const model = parsed(work.text);
      for (const edit of editsOf(model)) {
        const [text, meant] = [rewritten(work.text, edit), parsed(work.text)];
        edit(meant);
        assert.deepEqual(parsed(text).errors, [], text);
        assert.deepEqual(parsed(text).toJS(), meant.toJS(), text);
        assert.deepEqual(comments(text), comments(work.text), text);
      }

      for (const kind of kinds) {
        const [name = ""] = namesIn(model, "components");
        const text = rewritten(work.text, (tree) => setKind(tree, name, kind));
        assert.ok(parsed(text).hasIn(["components", name, kind.key]), text);
      }
    });
  }
});

describe("corners", () => {
  const dragged = (text: string, isOuter: boolean, place: number, value: number) =>
    textOf(moved(cornersOf(text) ?? assert.fail(text), { isOuter, place }, value));

  it("push their neighbours", () => assert.equal(dragged("(1, 2, 3; 0, 2, 4)", false, 1, 5), "(1, 5, 5; 0, 5, 5)"));
  it("of ν stay outside those of μ", () => assert.equal(dragged("(1, 2, 3; 0, 2, 4)", true, 0, 2.5), "(1, 2, 3; 1, 2, 4)"));
  it("give a triangle its wider one, and keep its unit", () =>
    assert.equal(dragged("(10, 20, 30) FIT", true, 2, 45), "(10, 20, 30; 10, 20, 45) FIT"));
  it("keep an interval one", () => assert.equal(dragged("[1e-4, 3e-4]", false, 1, 0.1 * 0.007), "[1e-4, 7e-4]"));
  it("widen a chance within 0 to 1", () =>
    assert.equal(textOf(widened({ inner: [0.96], unit: "" }, 1)), "(0.95, 0.96, 0.97; 0.94, 0.96, 0.98)"));
  it("are not read into a formula or into heights", () =>
    assert.deepEqual(["2 * base", "<(1, 2, 3); 0.8, 0.1>", "(1, 2, 3) * 2", "95%"].map(cornersOf).filter(Boolean), []));
});
