import assert from "node:assert/strict";
import { it } from "node:test";
import { example, type Stage, written } from "./stage";

/** A tree of shared events in no good order, whose decision diagram is vast. */
function tangle(events: number): string {
  const names = Array.from({ length: events }, (_, i) => `e${i}`);
  const partners = (i: number) => [3, 17, 59].map((factor) => (i * factor + 1) % events).filter((other) => other !== i);
  const pairs = names.flatMap((name, i) => partners(i).map((other) => `{and: [${name}, e${other}]}`));
  const components = names.map((name) => `  ${name}: {unreliability: [0.01, 0.02]}\n`);
  return `components:\n${components.join("")}fault-tree:\n  or: [${pairs.join(", ")}]\n`;
}

export function solving(stage: Stage) {
  it("never shows an old answer as current", async () => {
    const visitor = await example(stage, "dark-room");
    const [status, fresh] = await (
      await visitor.find("At least")
    ).evaluate(async (field) => {
      (field as HTMLInputElement).value = "0.2";
      field.dispatchEvent(new Event("input"));
      await Promise.resolve();
      return [document.querySelector(".status")?.textContent, document.querySelectorAll(".piece:not(.outdated[inert])").length];
    });
    assert.match(String(status), /out of date/);
    assert.equal(fresh, 0);
  });

  it("stops a long job, refuses one that is too large, and goes on", async () => {
    const visitor = stage.visitor();
    await visitor.open(written(stage, "tangle.yaml", tangle(211)));
    await visitor.page.waitForFunction(
      () => /tangle/.test(document.title) && /\d s/.test(document.querySelector(".status")?.textContent ?? ""),
    );
    await visitor.press("Stop");
    assert.equal(await visitor.settled(), "stopped");

    await visitor.press("More");
    await visitor.fill("Memory (MB)", "1");
    await visitor.press("Importance");
    assert.match(await visitor.read("[role=alert] .command-hint"), /too large for a browser.*ifr analyze/);
    assert.match(await (await example(stage, "dark-room")).read(".answer"), /57\.6%/);
  });
}
