import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import type { Browser } from "puppeteer-core";
import { course } from "../build/course/lessons";
import type { Block } from "../page/course/lessons";
import { mark } from "../page/course/marking";
import { fileAddress, launch } from "./browsers";
import { Visitor } from "./visitor";

const lessons = course();
const exercisesOf = (blocks: Block[]) => blocks.flatMap((block) => (block.kind === "exercises" ? block.exercises : []));

describe("marking", () => {
  const cases = [
    ["0,9603", 0.9603, "right"],
    ["96.03 %", 0.9603, "right"],
    ["−2", -2, "right"],
    ["9.9E-5", 0.000099, "right"],
    ["0", 0, "right"],
    ["0.961", 0.9603, "near"],
    ["0.99", 0.999, "wrong"],
    ["0.01", 0, "wrong"],
    ["", 0, "unread"],
    ["0.9 0.95", 0.9, "unread"],
  ] as const;
  for (const [text, right, expected] of cases)
    it(`takes “${text}” for ${right} as ${expected}`, () => assert.equal(mark(text, right), expected));
});

describe("the lessons", () => {
  it("each have exercises with a hint, and a number or a range for all that they ask", () => {
    const numbered = lessons.filter((lesson) => /^\d/.test(lesson.id));
    assert.equal(numbered.length, 16);
    for (const { id, blocks } of numbered) {
      assert.ok(exercisesOf(blocks).length >= 2, id);
      for (const { asked, hint } of exercisesOf(blocks))
        assert.ok(hint !== "" && asked.length > 0 && asked.every(({ values }) => [1, 2].includes(values.length)), id);
    }
  });

  it("leave out the solutions of the problem sets", () => assert.doesNotMatch(JSON.stringify(lessons), /Solutions: |0\.96673/));
});

describe("the course in a browser", () => {
  let browser: Browser;
  let student: Visitor;
  before(async () => {
    browser = await launch("chromium");
    student = await Visitor.of(browser, `${fileAddress()}#lesson=01-more-than-a-point`);
  });
  after(() => browser.close());

  const solved = () =>
    student.page.waitForFunction(() => document.querySelector(".answer-view") && !document.querySelector("[data-status=solving]"));

  it("solves a model in place, follows an edit, and keeps it over a reload", async () => {
    await student.press("Solve");
    await solved();
    assert.match(await student.read(".trial .answer-view"), /0\.9702/);

    await student.page.click(".cm-line:nth-child(4)");
    await student.page.keyboard.press("End");
    await student.page.keyboard.press("Backspace");
    await student.page.keyboard.type("3");
    await student.page.waitForFunction(() => document.querySelector(".trial [data-status=done]")?.textContent.includes("0.97902"));

    await student.page.reload();
    assert.match(await student.read(".cm-content"), /count: 3/);
    await student.press("Reset");
    await student.page.waitForFunction(() => document.querySelector(".cm-content")?.textContent.includes("count: 2"));
  });

  it("gives a hint for a wrong answer, and accepts the right one", async () => {
    const [first, second] = await student.page.$$("[aria-label='Exercise 2'] input");
    await first?.type("0.9598");
    await second?.type("0.5\n");
    assert.match(await student.read(".hint"), /0\.85 \+ 0\.05α/);
    assert.equal(await student.read("[aria-label='Exercise 2'] [role=status]"), "Not yet.");

    await second?.click({ count: 3 });
    await second?.type("0.9619\n");
    await student.page.waitForSelector("[aria-label='Exercise 2'] [role=status].right");
    assert.deepEqual(await student.violations(), []);
  });

  for (const { id } of lessons) {
    it(`answers every command of ${id}, and has no dead link`, async () => {
      await student.follow(`#lesson=${id}`);
      for (const name of ["Answer", "Try it here"])
        await student.page.$$eval(
          "button",
          (buttons, words) => buttons.forEach((each) => each.textContent === words && each.click()),
          name,
        );
      const open = await student.page.$$eval(".command [aria-expanded]", (buttons) => buttons.length);
      await student.page.waitForFunction(
        (count) => document.querySelectorAll(".command .answer-view:not([data-status=solving])").length === count,
        {},
        open,
      );
      const refused = await student.page.$$eval(".answer-view:not([data-status=done])", (views) => views.map((view) => view.textContent));
      assert.deepEqual(refused, []);

      const links = await student.page.$$eval("a[href^='#lesson=']", (all) => all.map((link) => link.hash.split(/[=&]/)[1]));
      assert.deepEqual(
        links.filter((link) => lessons.every((lesson) => lesson.id !== link)),
        [],
      );
    });
  }

  it("hands a model to the workbench, and asks nothing of the network", async () => {
    await student.follow("#lesson=10-repair");
    await student.press("Open in the workbench");
    assert.equal(await student.settled(), "done");
    assert.match(await student.modelText(), /A pump and its spare/);
    assert.deepEqual([student.errors, await student.blocked()], [[], []]);
  });
});
