import { hoverTooltip } from "@codemirror/view";
import { placeAt } from "./places";
import { helpAt } from "./schema";

/** What the schema says of the key under the pointer. */
export const keyHelp = hoverTooltip((view, offset) => {
  const place = placeAt(view.state.doc.toString(), offset);
  const help = place?.isKey ? helpAt([...place.path, place.word]) : undefined;
  if (!place || help === undefined) return null;

  const dom = document.createElement("div");
  dom.className = "key-help";
  dom.textContent = help;
  return { pos: place.from, end: place.to, above: true, create: () => ({ dom }) };
});
