import assert from "node:assert/strict";
import axe from "axe-core";
import type { Browser, ElementHandle, KeyInput, Page } from "puppeteer-core";

/** Generous, since a busy machine is no fault of the page. */
const patience = 120_000;

/** What the page saves is caught here, in the same way in both browsers. */
interface Watched {
  saved: { name: string; blob: Blob }[];
  blocked: string[];
}

// As text, since the compiler would add helpers to a function that the page does not have.
const watch = `
  window.saved = [];
  window.blocked = [];
  addEventListener("securitypolicyviolation", (event) => blocked.push(event.blockedURI));
  const blobs = new Map(), create = URL.createObjectURL;
  URL.createObjectURL = (blob) => { const address = create(blob); blobs.set(address, blob); return address; };
  HTMLAnchorElement.prototype.click = function () { saved.push({ name: this.download, blob: blobs.get(this.href) }); };`;

/** Uses the page as a person does: by the words on its buttons and labels. */
export class Visitor {
  readonly errors: string[] = [];
  readonly requests: string[] = [];

  private constructor(readonly page: Page) {
    page.setDefaultTimeout(patience);
    page.on("pageerror", (error) => this.errors.push(String(error)));
    page.on("request", (request) => /^(data|blob|about):/.test(request.url()) || this.requests.push(request.url().replace(/#.*/, "")));
  }

  static async of(browser: Browser, address: string, width = 1440, height = 900): Promise<Visitor> {
    const visitor = new Visitor(await browser.newPage());
    await visitor.page.setViewport({ width, height });
    await visitor.page.evaluateOnNewDocument(watch);
    await visitor.page.goto(address);
    return visitor;
  }

  /** Waits until the drawing and the answer are of what the page now holds, and gives the answer's status. */
  async settled(): Promise<string | undefined> {
    await this.page.evaluate(() => new Promise((done) => setTimeout(done, 30)));
    await this.page.waitForFunction(() => document.querySelector(".drawing") && !document.querySelector("[data-status=solving]"));
    return this.page.evaluate(() => document.querySelector<HTMLElement>(".answer-view")?.dataset.status);
  }

  async follow(fragment: string) {
    await this.page.evaluate(
      (hash) =>
        new Promise((done) => {
          addEventListener("hashchange", () => setTimeout(done), { once: true });
          history.replaceState(null, "", "#other");
          location.hash = hash;
        }),
      fragment,
    );
  }

  /** The visible button, tab, field or box with this name. In a dialog, only its own count. */
  async find(name: string): Promise<ElementHandle<HTMLElement>> {
    const found = await this.page
      .waitForFunction(
        (wanted) =>
          [
            ...(document.querySelector("dialog") ?? document).querySelectorAll<HTMLInputElement>("button, input, select, summary, [role]"),
          ].find(
            (control) =>
              control.getClientRects().length > 0 &&
              wanted ===
                (control.getAttribute("aria-label") ??
                  (
                    control.labels?.[0] ?? (control.matches("button, summary") ? (control.querySelector(":scope.card b") ?? control) : null)
                  )?.textContent.trim()),
          ),
        { timeout: 20_000 },
        name,
      )
      .catch(() => assert.fail(`Nothing on the page is called “${name}”.`));
    return found as ElementHandle<HTMLElement>;
  }

  async press(...names: string[]) {
    for (const name of names) await (await this.find(name)).click();
  }

  async fill(name: string, text: string) {
    await this.focus(name);
    await this.chord("a");
    await this.page.keyboard.press("Backspace");
    await this.page.keyboard.type(text);
    await this.page.keyboard.press("Enter");
  }

  /** Also of a shape in a picture, which Puppeteer's own call refuses. */
  async focus(name: string) {
    await (await this.find(name)).evaluate((control) => control.focus());
  }

  async choose(name: string, value: string) {
    await (await this.find(name)).select(value);
  }

  async chord(key: KeyInput) {
    await this.page.keyboard.down("Control");
    await this.page.keyboard.press(key);
    await this.page.keyboard.up("Control");
  }

  /** Types at the end of the model's text. */
  async append(text: string) {
    await this.page.focus(".cm-content");
    await this.chord("End");
    await this.page.keyboard.type(text);
  }

  async open(...paths: string[]) {
    await (await this.page.$("input[type=file]"))?.uploadFile(...paths);
  }

  /** The text of an element, with its white space made plain. */
  async read(selector: string): Promise<string> {
    await this.page.waitForSelector(selector);
    return this.page.$eval(selector, (element) => element.textContent.replace(/\s+/g, " ").trim());
  }

  /** The text of a model that is short enough for the editor to show it all. */
  modelText(): Promise<string> {
    return this.page.$$eval(".cm-line", (lines) => lines.map((line) => line.textContent).join("\n"));
  }

  /** The next file that the page saves. */
  async saved(): Promise<{ name: string; content: Buffer }> {
    await this.page.waitForFunction(
      () => (window as unknown as Watched).saved.length > 0 || document.querySelector("dialog")?.textContent.includes("Nothing was saved"),
    );
    const file = await this.page.evaluate(async () => {
      const first = (window as unknown as Watched).saved.shift();
      return first && { name: first.name, bytes: [...new Uint8Array(await first.blob.arrayBuffer())] };
    });
    return file ? { name: file.name, content: Buffer.from(file.bytes) } : assert.fail(await this.read("dialog [role=status]"));
  }

  async save(button: string) {
    await this.press("Save", button);
    const file = await this.saved();
    await this.press("Close");
    return file;
  }

  async violations(): Promise<string[]> {
    await this.page.evaluate(axe.source);
    const results = (await this.page.evaluate("axe.run({ iframes: false, resultTypes: ['violations'] })")) as axe.AxeResults;
    return results.violations.flatMap((rule) => rule.nodes.map((node) => `${rule.id}: ${node.html.slice(0, 120)}`));
  }

  /** What the page tried to load, and its own policy stopped. */
  blocked(): Promise<string[]> {
    return this.page.evaluate(() => (window as unknown as Watched).blocked);
  }
}
