import MarkdownIt from "markdown-it";

// The library escapes users' text. Even so, nothing that could load or lead anywhere is understood here.
const markdown = new MarkdownIt("zero").enable(["heading", "table", "list", "escape"]);

markdown.renderer.rules.table_open = () => '<div class="wide" tabindex="0"><table>';
markdown.renderer.rules.table_close = () => "</table></div>";
markdown.renderer.rules.heading_open = () => "<h3>";
markdown.renderer.rules.heading_close = () => "</h3>";

/** One of the library's documents as HTML, without its title, which the page shows already. */
export function fromMarkdown(document: string): string {
  return markdown.render(document.replace(/^# .*\n/, "")).replaceAll("<th></th>", "<td></td>");
}
