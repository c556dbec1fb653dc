// The page as a person uses it. With examples.test.ts, each browser opens it both from a file and from a server.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, before, describe, it } from "node:test";
import type { Browser } from "puppeteer-core";
import { type BrowserName, fileAddress, type Host, launch, pageFile, serve } from "./browsers";
import { accessibility } from "./scenes/accessibility";
import { asking } from "./scenes/asking";
import { building } from "./scenes/building";
import { keeping } from "./scenes/keeping";
import { solving } from "./scenes/solving";
import { Visitor } from "./visitor";

const settings: [BrowserName, "a file" | "a server"][] = [
  ["chromium", "a server"],
  ["firefox", "a file"],
];

it("the page is under 10 MB", () => assert.ok(statSync(pageFile()).size < 10e6));

for (const [name, origin] of settings) {
  describe(`${name}, from ${origin}`, () => {
    const folder = mkdtempSync(join(tmpdir(), "ifr-"));
    let browser: Browser, host: Host, visitor: Visitor;
    const address = () => (origin === "a file" ? fileAddress() : host.address);
    before(async () => {
      [browser, host] = [await launch(name), await serve()];
      visitor = await Visitor.of(browser, address());
    });
    after(async () => {
      host.close();
      await browser.close();
      rmSync(folder, { recursive: true });
    });
    afterEach(() => visitor.page.keyboard.press("Escape"));

    it("opens on a solved example", async () => {
      assert.equal(await visitor.settled(), "done");
      assert.match(await visitor.read(".answer"), /57\.6%/);
      assert.ok(await visitor.page.$(".piece.figure svg"));
    });

    const stage = { name, folder, visitor: () => visitor };
    for (const scene of [building, asking, solving, keeping, accessibility]) scene(stage);

    it("has asked for nothing but itself, and raised no error", async () => {
      assert.deepEqual(
        [...visitor.requests, ...host.requests].filter((request) => ![address(), "/ifr.html"].includes(request)),
        [],
      );
      assert.deepEqual([await visitor.blocked(), visitor.errors], [[], []]);
    });
  });
}
