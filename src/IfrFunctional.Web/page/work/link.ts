import { fromBase64, piped, toBase64 } from "../bytes";
import { asWork, type Work } from "./work";

const mostBytes = 20e6;

/** A work as the value of a link's fragment, which a browser never sends to the host. */
export async function packed(work: Work): Promise<string> {
  const bytes = await piped(new TextEncoder().encode(JSON.stringify(work)), new CompressionStream("deflate"));
  return toBase64(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The reverse, or nothing for a link that is damaged or too large. */
export async function unpacked(text: string): Promise<Work | undefined> {
  try {
    const bytes = await piped(fromBase64(text.replaceAll("-", "+").replaceAll("_", "/")), new DecompressionStream("deflate"), mostBytes);
    return asWork(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    return undefined;
  }
}

export const pageAddress = () => location.href.replace(/#.*/, "");
