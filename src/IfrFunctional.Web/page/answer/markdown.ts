import MarkdownIt from "markdown-it";

// The library escapes users' text. Even so, nothing that could load or lead anywhere is understood here.
const markdown = new MarkdownIt("zero").enable(["heading", "table", "list", "escape"]);

markdown.renderer.rules.table_open = () => '<div class="wide" tabindex="0"><table>';
markdown.renderer.rules.table_close = () => "</table></div>";
markdown.renderer.rules.heading_open = () => "<h3>";
markdown.renderer.rules.heading_close = () => "</h3>";

// A line may not break within 1e-4, or within a short range.
markdown.renderer.rules.text = (tokens, i) =>
  markdown.utils.escapeHtml(tokens[i]?.content ?? "").replace(/\[[^\][]{1,30}\]|[\d.]{1,20}e-\d+/g, '<span class="number">$&</span>');

/** One of the library's documents as HTML, without its title, which the page shows already. */
export function fromMarkdown(document: string): string {
  return markdown.render(document.replace(/^# .*\n/, "")).replaceAll("<th></th>", "<td></td>");
}
