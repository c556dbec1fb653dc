import type { Fields } from "../solver/protocol";

export type Language = "yaml" | "json" | "xml" | "galileo";

/** How to colour a text, and whether forms can edit it. The library decides for itself how to read it. */
export function languageOf(text: string): Language {
  if (/^\s*<[^<]/.test(text)) return "xml";
  if (/^\s*\{/.test(text)) return "json";
  return /^\s*toplevel\s[^:]*;/m.test(text) ? "galileo" : "yaml";
}

/** Whoever opens an Open-PSA file with an event tree most likely wants its sequences. The field shows that they are on. */
export function usualFields(text: string): Fields {
  return languageOf(text) === "xml" && text.includes("<define-event-tree") ? { Sequences: "on" } : {};
}
