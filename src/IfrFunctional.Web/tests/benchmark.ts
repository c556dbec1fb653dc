// Times the page: from opening to the first answer, and for each example from a keystroke to its supports and to the rest.
// Usage: npm run benchmark -- [chromium|firefox] [a part of an example's name]. It fails if a time is over its limit.
import { cpus, loadavg } from "node:os";
import type { Browser } from "puppeteer-core";
import { gallery } from "../build/gallery";
import { type BrowserName, fileAddress, launch } from "./browsers";
import { Visitor } from "./visitor";

const limits = { opening: 4, edit: 2 };
const openings = 3;
const longestWait = 8000;
const freshPiece = ".answer-view .piece:not(.outdated)";

const [name = "chromium", filter = ""] = process.argv.slice(2) as [BrowserName?, string?];
const seconds = (time?: number) => (time === undefined ? "" : time.toFixed(2)).padStart(10);

/** The processor time of all the browser's processes, which says more than the clock on a busy machine. Only Chromium tells. */
async function processorTime(browser: Browser): Promise<number | undefined> {
  if (name !== "chromium") return undefined;
  const session = await browser.target().createCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();
  return processInfo.reduce((sum, each) => sum + each.cpuTime, 0);
}

async function stopwatch(browser: Browser) {
  const [processorStart, start] = [await processorTime(browser), performance.now()];
  return async () => {
    const clock = (performance.now() - start) / 1000;
    const processor = await processorTime(browser);
    return { clock, processor: processor === undefined ? undefined : processor - (processorStart ?? 0) };
  };
}

const untilFresh = (visitor: Visitor) =>
  visitor.page.waitForFunction((selector) => document.querySelector(selector) !== null, { polling: "mutation" }, freshPiece);

/** False if the rest of the answer is not ready soon. The next step then meets a busy solver, as a user's would. */
const untilDone = (visitor: Visitor) =>
  visitor.page
    .waitForFunction(() => document.querySelector(".drawing") && !document.querySelector("[data-status=solving]"), { timeout: longestWait })
    .then(Boolean, () => false);

/** Each time in a new browser, which has compiled nothing yet. */
async function timeOpening(): Promise<number> {
  const browser = await launch(name);
  const visitor = await Visitor.of(browser, "about:blank");
  const read = await stopwatch(browser);
  await visitor.page.goto(fileAddress());
  await untilFresh(visitor);
  const { clock, processor } = await read();
  console.log(`${"opening".padEnd(32)}${seconds(clock)}${seconds(processor)}`);
  await browser.close();
  return clock;
}

async function timeEdits(): Promise<number[]> {
  const browser = await launch(name);
  const visitor = await Visitor.of(browser, fileAddress());
  const times: number[] = [];
  for (const { id } of gallery().filter((exhibit) => exhibit.id.includes(filter))) {
    await visitor.follow(`#example=${id}`);
    await untilFresh(visitor);
    await untilDone(visitor);
    await visitor.append("");
    const read = await stopwatch(browser);
    await visitor.page.keyboard.press("Enter");
    await untilFresh(visitor);
    const first = await read();
    const all = (await untilDone(visitor)) ? await read() : undefined;
    console.log(id.padEnd(32) + [first.clock, first.processor, all?.clock, all?.processor].map(seconds).join(""));
    times.push(first.clock);
  }
  await browser.close();
  return times;
}

const median = (times: number[]) => times.toSorted((one, other) => one - other)[Math.floor(times.length / 2)] ?? NaN;

console.log(`${name} on ${cpus().length} × ${cpus()[0]?.model ?? ""}, with a load of ${loadavg()[0]?.toFixed(1) ?? ""}`);
console.log("seconds".padEnd(32) + ["supports", "processor", "all", "processor"].map((word) => word.padStart(10)).join(""));
const opening: number[] = [];
for (let i = 0; i < openings; i++) opening.push(await timeOpening());
const edits = await timeEdits();
console.log(`Opening: median ${median(opening).toFixed(2)} s, limit ${limits.opening} s.`);
console.log(`An edit: median ${median(edits).toFixed(2)} s, slowest ${Math.max(...edits).toFixed(2)} s, limit ${limits.edit} s.`);
process.exitCode = median(opening) <= limits.opening && Math.max(...edits) <= limits.edit ? 0 : 1;
