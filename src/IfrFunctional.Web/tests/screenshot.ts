// Takes the picture that the README shows. Usage: npm run screenshot
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { repository } from "../build/folders";
import { fileAddress, launch } from "./browsers";
import { Visitor } from "./visitor";

const browser = await launch("chromium");
const visitor = await Visitor.of(browser, `${fileAddress()}#example=dark-room`, 1440, 740);
await visitor.press("switch");
await visitor.settled();
await visitor.page.mouse.move(0, 0);
writeFileSync(join(repository, "docs/figures/workbench.png"), await visitor.page.screenshot());
await browser.close();
