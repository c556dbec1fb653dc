import assert from "node:assert/strict";
import { it } from "node:test";
import { assertSameNumbers, ifr } from "../command";
import type { Visitor } from "../visitor";
import { example, type Stage } from "./stage";

const room = "examples/dark-room.yaml";

/** The tab has a picture, and saves what the command writes for a line. */
async function assertAsCommand(visitor: Visitor, ...line: string[]) {
  assert.equal(await visitor.settled(), "done");
  assert.ok(await visitor.page.$(".piece.figure svg"));
  const saved = JSON.parse((await visitor.save("JSON")).content.toString()) as unknown;
  assert.ok(assertSameNumbers(saved, JSON.parse(await ifr(...line, "--format", "json"))) > 0);
}

export function asking(stage: Stage) {
  it("judges a target, and takes a measure and a cut", async () => {
    const visitor = await example(stage, "dark-room");
    await visitor.fill("At least", "0.5");
    await visitor.settled();
    assert.match(await visitor.read(".answer"), /not sure to be met/);
    await visitor.choose("Measure", "unreliability");
    await visitor.press("More", "Summaries");
    await visitor.fill("Cut α, β", "0.4, 0.3");
    await assertAsCommand(visitor, "analyze", room, "--target", "0.5", "--measure", "unreliability", "--cut", "0.4,0.3", "--summaries");

    await visitor.fill("Cut α, β", "half");
    assert.equal(await visitor.settled(), "refused");
    assert.match(await visitor.read(".answer-view .faults"), /“Cut α, β”: 'half' is not two numbers/);
  });

  it("ranks, sweeps and compares", async () => {
    const visitor = await example(stage, "dark-room");
    await visitor.press("Importance");
    await assertAsCommand(visitor, "importance", room);
    await visitor.press("Sweep", "Try fuse.reliability = 0.65, 0.8, 0.9");
    await assertAsCommand(visitor, "analyze", room, "--sweep", "fuse.reliability=0.65, 0.8, 0.9");
    await visitor.press("Compare");
    await visitor.fill("Second design: name 1", "fuse.reliability");
    await visitor.fill("Second design: value 1", "0.99");
    await assertAsCommand(visitor, "compare", room, "--second", "fuse.reliability=0.99");
  });

  it("diagnoses", async () => {
    const visitor = await example(stage, "pump-room");
    await visitor.press("Diagnose");
    await visitor.choose("Add to Has failed", "alarm");
    await assertAsCommand(visitor, "diagnose", "examples/pump-room.yaml", "--given", "alarm");
  });

  it("finds the cheapest sure design", async () => {
    const visitor = await example(stage, "course-buying");
    await visitor.press("Design");
    await visitor.fill("At least", "0.96");
    await assertAsCommand(visitor, "design", "examples/course/buying.yaml", "--target", "0.96");
    assert.match(await visitor.read(".answer"), /costs 46: 3 × pump, 2 × valve/);
  });

  it("explains, and shows the inputs and the report", async () => {
    const visitor = await example(stage, "dark-room");
    await visitor.press("Explain");
    assert.match(await visitor.read(".piece.markdown"), /The α-cut holds/);
    assert.equal((await visitor.save("LaTeX")).content.toString(), await ifr("explain", room, "--format", "latex"));
    await visitor.fill("Check a claim", "(0.438, 0.576, 0.693)");
    await visitor.settled();
    const checked = (await ifr("explain", room, "--claimed", "(0.438, 0.576, 0.693)")).replace(/\s+/g, " ");
    assert.ok(checked.includes(await visitor.read(".answer")));
    await visitor.press("Inputs");
    assert.match(await visitor.read(".piece.plain"), /bulb 2/);
    await visitor.press("Report");
    await visitor.page.waitForSelector("iframe[srcdoc*='57.6%']");
  });
}
