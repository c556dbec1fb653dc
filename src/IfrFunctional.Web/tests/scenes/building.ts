import assert from "node:assert/strict";
import { it } from "node:test";
import { example, type Stage } from "./stage";

export function building(stage: Stage) {
  it("builds a system from the drawing alone", async () => {
    const visitor = stage.visitor();
    await visitor.press("Examples", "+ New system", "part 1");
    await visitor.fill("Name", "pump");
    await visitor.fill("reliability", "0.9");
    await visitor.press("Add in parallel");
    await visitor.fill("Name", "spare");
    await visitor.fill("reliability", "0.8");
    await visitor.press("The whole model", "Add in series");
    await visitor.fill("reliability", "0.5");
    await visitor.settled();
    // (1 − 0.1 × 0.2) × 0.5
    assert.match(await visitor.read(".answer"), /works is 49%/);

    await visitor.press("The whole model", "Tick parallel (pump, spare)", "Tick part 1", "Group the ticked");
    await visitor.choose("Rule", "parallel");
    await visitor.settled();
    // 1 − 0.02 × 0.5
    assert.match(await visitor.read(".answer"), /works is 99%/);

    await visitor.press("spare", "Remove");
    await visitor.settled();
    assert.match(await visitor.read(".answer"), /works is 95%/);
    assert.doesNotMatch(await visitor.modelText(), /spare/);
  });

  it("moves a corner by dragging and by key, and undoes across the text and the drawing", async () => {
    const visitor = await example(stage, "new-system");
    const before = await visitor.modelText();
    await visitor.append("# mine\n");
    await visitor.press("valve");
    const corner = await visitor.find("Corner 1 of μ");
    await corner.scrollIntoView();
    const { x, y } = await corner.clickablePoint();
    await visitor.page.mouse.move(x, y);
    await visitor.page.mouse.down();
    await visitor.page.mouse.move(x - 200, y, { steps: 4 });
    await visitor.page.mouse.up();
    await visitor.focus("Corner 3 of ν");
    await visitor.page.keyboard.press("ArrowRight");
    await visitor.settled();
    assert.equal(await visitor.modelText(), `${before.replace("(0.97, 0.98, 0.99)", "(0.962, 0.98, 0.99; 0.962, 0.98, 0.991)")}# mine\n`);

    await visitor.chord("z");
    await visitor.press("Undo");
    assert.equal(await visitor.modelText(), `${before}# mine\n`);
    while (await (await visitor.find("Undo")).evaluate((button) => button.ariaDisabled !== "true")) await visitor.press("Undo");
    assert.equal(await visitor.modelText(), before);
  });

  it("completes keys and names, and explains a key", async () => {
    const visitor = await example(stage, "dark-room");
    await visitor.append("time-");
    assert.match(await visitor.read(".cm-tooltip-autocomplete"), /time-unit/);
    assert.match(await visitor.read(".cm-completionInfo"), /The unit of results/);
    await visitor.page.keyboard.type("unit: h\ngiven: [bul");
    await visitor.page.waitForFunction(() => document.querySelector(".cm-tooltip-autocomplete")?.textContent.includes("bulb 2"));
  });

  it("marks an error where it is, and shows no answer beside it", async () => {
    const visitor = await example(stage, "dark-room");
    await visitor.append("tmes: 5");
    assert.equal(await visitor.settled(), "refused");
    assert.equal(await visitor.read(".cm-lintRange-error"), "tmes");
    assert.match(await visitor.read(".answer-view .faults"), /Line 20.*'times'/);
    assert.equal(await visitor.page.$(".piece"), null);
    assert.ok(await visitor.page.$(".diagram.outdated svg"));
  });
}
