import assert from "node:assert/strict";
import { it } from "node:test";
import type { Visitor } from "../visitor";
import { example, type Stage } from "./stage";

async function assertClean(visitor: Visitor, ...steps: string[][]) {
  for (const step of steps) {
    await visitor.press(...step);
    await visitor.settled();
    assert.deepEqual(await visitor.violations(), [], step.join());
    assert.ok(await visitor.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${step.join()} is too wide`);
  }
}

export function accessibility(stage: Stage) {
  it("picks a box and a tab by keyboard", async () => {
    const visitor = await example(stage, "dark-room");
    await visitor.focus("fuse");
    await visitor.page.keyboard.press("Tab");
    await visitor.page.keyboard.press("Enter");
    assert.equal(await visitor.read(".inspector h3"), "power");
    await visitor.focus("Answer");
    await visitor.page.keyboard.press("ArrowRight");
    assert.equal(await visitor.read("[role=tab][aria-selected=true]:focus"), "Importance");
  });

  // axe reads the document, which is the same in both browsers, and only Chromium can be told to be dark.
  if (stage.name !== "chromium") return;

  it("gives axe nothing to find on any screen", async () => {
    const visitor = await example(stage, "dark-room");
    await assertClean(visitor, ["fuse", "More"], ["Importance", "supply"], ["Diagnose"], ["Design"], ["Compare"], ["Sweep"], ["Explain"]);
    await assertClean(visitor, ["Inputs"], ["Report"], ["Examples"], ["Close", "Save"], ["Close", "Link"], ["Close", "Help"]);
  });

  it("nor in the dark, with an error, or on a phone", async () => {
    const visitor = await example(stage, "gas-leak");
    await visitor.page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]);
    await assertClean(visitor, []);
    await visitor.page.setViewport({ width: 360, height: 740 });
    await assertClean(visitor, [], ["Drawing"], ["Text"]);
    await visitor.append("oops: 1");
    await assertClean(visitor, [], ["Examples"]);
  });
}
