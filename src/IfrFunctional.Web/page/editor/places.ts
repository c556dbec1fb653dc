import { isMap, isPair, isScalar, isSeq, parseDocument, visit } from "yaml";
import type { Path } from "./schema";

export interface Place {
  /** Of a key, the path of its mapping. */
  path: Path;
  word: string;
  isKey: boolean;
  /** Of a key, the other keys of its mapping. */
  beside: string[];
  from: number;
  to: number;
}

/** Every scalar stays the text that was written. */
export const parsed = (text: string) => parseDocument(text, { schema: "failsafe", uniqueKeys: false });

export const wordOf = (node: unknown) => (isScalar(node) && typeof node.value === "string" ? node.value : "");

/** The word at an offset of a model's text, and where in the model it is. */
export function placeAt(text: string, offset: number): Place | undefined {
  let place: Place | undefined;
  visit(parsed(text), {
    Scalar(role, node, ancestors) {
      const [from, to] = node.range ?? [0, 0];
      if (offset < from || offset > to || from === to) return undefined;
      const isKey = role === "key";
      const chain = isKey ? ancestors.slice(0, -1) : [...ancestors, node];
      const path = chain.flatMap((each, i): Path =>
        isPair(each) ? [wordOf(each.key)] : isSeq(each) ? [each.items.indexOf(chain[i + 1])] : [],
      );
      const holder = chain.at(-1);
      place = { path, word: wordOf(node), isKey, beside: isMap(holder) ? holder.items.map((pair) => wordOf(pair.key)) : [], from, to };
      return visit.BREAK;
    },
  });
  return place;
}
