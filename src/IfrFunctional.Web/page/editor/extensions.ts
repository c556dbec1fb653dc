import { acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { xml } from "@codemirror/lang-xml";
import { yaml } from "@codemirror/lang-yaml";
import { bracketMatching, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { Language } from "../work/languages";
import { completeModel } from "./completion";
import { keyHelp } from "./help";

const colours = HighlightStyle.define([
  { tag: [tags.propertyName, tags.tagName], color: "var(--blue)" },
  { tag: tags.attributeName, color: "var(--orange)" },
  { tag: tags.comment, color: "var(--soft)", fontStyle: "italic" },
  { tag: [tags.separator, tags.bracket], color: "var(--soft)" },
]);

export const basics: Extension = [
  lintGutter(),
  lineNumbers(),
  history(),
  bracketMatching(),
  closeBrackets(),
  highlightSpecialChars(),
  syntaxHighlighting(colours),
  EditorView.lineWrapping,
  // Tab takes a completion, and otherwise leaves the editor, so that the keyboard is never trapped.
  keymap.of([
    { key: "Tab", run: acceptCompletion },
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...historyKeymap,
    ...searchKeymap,
    ...lintKeymap,
  ]),
];

export function support(language: Language): Extension {
  if (language === "xml") return xml();
  return language === "galileo" ? [] : [yaml(), keyHelp, autocompletion({ override: [completeModel], icons: false })];
}
