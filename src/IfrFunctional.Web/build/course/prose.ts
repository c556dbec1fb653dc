import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import MarkdownIt from "markdown-it";
import { contents } from "../../page/course/lessons";
import { repository } from "../folders";
import { gallery } from "../gallery";

export const courseFolder = join(repository, "docs/course");

export const idOf = (file: string) => (file === "README.md" ? contents : basename(file, ".md"));

const exhibits = gallery();
const markdown = new MarkdownIt();
const { rules } = markdown.renderer;

/** Where a link leads within the page. The manual and the programs are not in it. */
function fragmentOf(link: string): string | undefined {
  const [file = "", heading] = link.split("#");
  if (/^[\w-]+\.md$/.test(file)) return `#lesson=${idOf(file)}${heading === undefined ? "" : `&at=${heading}`}`;
  const exhibit = exhibits.find((each) => link === `../../${each.path}`);
  return exhibit && `#example=${exhibit.id}`;
}

// An anchor with no address is plain text.
rules.link_open = (tokens, i) => {
  const fragment = fragmentOf(String(tokens[i]?.attrGet("href")));
  return fragment === undefined ? "<a>" : `<a href="${markdown.utils.escapeHtml(fragment)}">`;
};

rules.heading_open = (tokens, i) => {
  const words = (tokens[i + 1]?.content ?? "").toLowerCase().replace(/[^\p{L}\p{N} -]/gu, "");
  return `<${tokens[i]?.tag ?? ""} id="at-${words.replaceAll(" ", "-")}">`;
};

rules.image = (tokens, i) => {
  const figure = readFileSync(join(courseFolder, String(tokens[i]?.attrGet("src"))), "base64");
  return `<img alt="${markdown.utils.escapeHtml(tokens[i]?.content ?? "")}" src="data:image/svg+xml;base64,${figure}">`;
};

rules.table_open = () => '<div class="wide" tabindex="0"><table>';
rules.table_close = () => "</table></div>";

/** Markdown as HTML, without its comments, which are for the tests. What scrolls can be reached by the keyboard. */
export const htmlOf = (text: string) =>
  markdown
    .render(text.replace(/<!--.*?-->/gs, ""))
    .replaceAll("<th></th>", "<td></td>")
    .replaceAll("<pre>", '<pre tabindex="0">');
