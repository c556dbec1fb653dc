import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { repository } from "../../build/folders";
import { assertSameNumbers, ifr } from "../command";
import { example, type Stage, written } from "./stage";

const inExamples = (name: string) => join(repository, "examples", name);

const markup = "<img src=x onerror=alert(1)> [a](b) </script>";
const stranger = `name: "${markup}"
description: "${markup}"
components:
  "${markup}": {reliability: [0.8, 0.9], description: "${markup}"}
  other: {reliability: 0.5}
system: {series: ["${markup}", other]}
`;

export function keeping(stage: Stage) {
  const opened = async (title: string, ...paths: string[]) => {
    const visitor = stage.visitor();
    await visitor.open(...paths);
    await visitor.page.waitForFunction((wanted) => document.title.startsWith(wanted), {}, title);
    await visitor.settled();
    return visitor;
  };

  it("keeps work through an example, a link and a reload", async () => {
    const visitor = await example(stage, "dark-room");
    await visitor.fill("Title", "Kept room");
    await visitor.fill("At least", "0.25");
    await visitor.press("Link");
    await visitor.page.waitForFunction(() => document.querySelector<HTMLInputElement>("dialog input")?.value);
    const link = await (await visitor.find("The link")).evaluate((field) => (field as HTMLInputElement).value);
    await visitor.press("Close");
    await visitor.fill("Title", "Later room");

    await example(stage, "bridge");
    await visitor.follow(new URL(link).hash);
    await visitor.page.waitForFunction(() => document.title.startsWith("Kept room"));
    await visitor.settled();
    assert.match(await visitor.read(".answer"), /requirement is sure to be met/);

    await visitor.press("Examples", "Later room");
    await visitor.page.reload();
    assert.equal(await visitor.settled(), "done");
    assert.match(await visitor.modelText(), /^name: Later room/);
  });

  it("says when a link is damaged, and keeps what is open", async () => {
    const visitor = await example(stage, "dark-room");
    await visitor.follow("#model=eJyrVspLzE1VslJKVN");
    assert.match(await visitor.read(".notice"), /link is damaged/);
    assert.match(await visitor.read(".answer"), /57\.6%/);
    await visitor.press("Close");
  });

  it("keeps a stranger's text as text", async () => {
    const visitor = await opened("<img", written(stage, "stranger.yaml", stranger));
    await visitor.press(markup);
    for (const tab of ["Importance", "Diagnose", "Explain", "Inputs", "Answer"]) {
      await visitor.press(tab);
      assert.equal(await visitor.settled(), "done");
      assert.ok((await visitor.read(".answer-view")).includes(markup), tab);
      assert.equal(await visitor.page.$("#app :is(img[src=x], a[href=b], script)"), null, tab);
    }
  });

  it("opens a model with its workbook, and saves it, its report, a figure and a workbook", async () => {
    const [model, table] = [inExamples("pump-station.yaml"), inExamples("pump-station.xlsx")];
    const visitor = await opened("Pump station", model, table);
    const expected = JSON.parse(await ifr("analyze", model, "--data", table, "--format", "json")) as unknown;
    assertSameNumbers(JSON.parse((await visitor.save("JSON")).content.toString()), expected);
    assert.deepEqual((await visitor.save("pump-station.yaml")).content, readFileSync(model));
    assert.match((await visitor.save("Report (HTML)")).content.toString(), /^<!DOCTYPE html>[^]*<h1>Pump station/);
    assert.equal((await visitor.save("Excel")).content.toString("latin1", 0, 2), "PK");
    await visitor.press("Save SVG");
    assert.match((await visitor.saved()).content.toString(), /^<svg xmlns/);
  });

  it("takes a dropped table, and makes a model of it", async () => {
    const visitor = stage.visitor();
    await visitor.page.$eval(".cm-content", (editor) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["name,reliability\na,0.9\nb,0.8\n"], "parts.csv"));
      editor.dispatchEvent(Object.defineProperty(new Event("drop", { bubbles: true }), "dataTransfer", { value: dataTransfer }));
    });
    await visitor.press("Make a new model of it", "b");
    await visitor.settled();
    assert.match(await visitor.read(".answer"), /72%/);
  });

  it("opens Open-PSA, Galileo and Windows-1252, and makes a copy that the forms can edit", async () => {
    await opened(
      "Kühler",
      written(stage, "old.yaml", Buffer.from("name: Kühler\ncomponents: {a: {reliability: 0.9}}\nsystem: a\n", "latin1")),
    );
    assert.equal(await (await opened("tank.xml", inExamples("tank.xml"))).settled(), "done");
    const visitor = await opened("fans.dft", inExamples("fans.dft"));
    const answer = await visitor.read('[aria-label="The results"] td');
    await visitor.press("Make a copy in YAML", "feed");
    await visitor.settled();
    assert.equal(await visitor.read('[aria-label="The results"] td'), answer);
  });
}
