// Every model of the gallery gives the command's numbers.
import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import type { Browser } from "puppeteer-core";
import { gallery } from "../build/gallery";
import type { Exhibit } from "../page/gallery/exhibits";
import { type BrowserName, fileAddress, type Host, launch, serve } from "./browsers";
import { argumentsOf, assertSameNumbers, ifr } from "./command";
import { Visitor } from "./visitor";

interface Results {
  results: { nominal: number | string; levels: { alpha: unknown; beta: unknown }[] }[];
}

const asked = new Map<string, Promise<string>>();

/** What the command gives, at the time that the page says it chose, if it did. */
function ofCommand(exhibit: Exhibit, shown: string): Promise<string> {
  const time = /this page chose ([\d.e+-]*\d)/.exec(shown)?.[1];
  const verb = exhibit.topics.includes("design") ? ["design"] : ["analyze", ...(time ? ["--time", time] : [])];
  const line = [...verb, ...argumentsOf(exhibit), "--format", "json"];
  const answer = asked.get(line.join()) ?? ifr(...line);
  asked.set(line.join(), answer);
  return answer;
}

/** Each nominal value on the screen is one of the command's, to the four digits that are shown at least. */
async function assertShown(visitor: Visitor, { results }: Results) {
  const cells = await visitor.page.$$eval('[aria-label="The results"] td[data-label=nominal]', (all) =>
    all.map((cell) => cell.textContent),
  );
  assert.ok(cells.length > 0);
  for (const cell of cells) {
    const shown = cell === "∞" ? Infinity : cell.startsWith("1 - ") ? 1 - Number(cell.slice(4)) : Number(cell);
    const isSame = ({ nominal }: Results["results"][number]) =>
      typeof nominal === "number" ? Math.abs(nominal - shown) <= 5e-4 * Math.abs(nominal) : shown === Infinity;
    assert.ok(results.some(isSame), `${cell} is none of the command's results`);
  }
}

const settings: [BrowserName, "a file" | "a server"][] = [
  ["chromium", "a file"],
  ["firefox", "a server"],
];

for (const [name, origin] of settings) {
  describe(`${name}, from ${origin}: the numbers are the command's`, () => {
    let browser: Browser, host: Host, visitor: Visitor;
    before(async () => {
      [browser, host] = [await launch(name), await serve()];
      visitor = await Visitor.of(browser, origin === "a file" ? fileAddress() : host.address);
    });
    after(async () => {
      host.close();
      await browser.close();
    });

    for (const exhibit of gallery()) {
      it(exhibit.id, async () => {
        await visitor.follow(`#example=${exhibit.id}`);
        const shown = await visitor.read(".answer-view :is(.piece, .faults, .command-hint)");
        assert.equal(await visitor.page.$(".answer-view :is(.faults, .command-hint)"), null, shown);
        const expected = JSON.parse(await ofCommand(exhibit, shown)) as Results;
        const isOpen = exhibit.topics.includes("design");
        if (!isOpen) await assertShown(visitor, expected);
        await visitor.page.waitForSelector(".drawing svg");

        // WebAssembly's arithmetic is the same in every browser, so one of them saves all digits of every cut.
        if (name === "firefox" && !isOpen) return;
        const saved = await visitor.save("JSON");
        assert.ok(assertSameNumbers(JSON.parse(saved.content.toString()), expected) > 0);
      });
    }

    it("with no error in the page's script", () => assert.deepEqual(visitor.errors, []));
  });
}
