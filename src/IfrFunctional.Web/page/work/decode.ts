import type { Bytes } from "../bytes";

/** A file's text for the editor, in the encodings that the command reads. */
export function decoded(bytes: Bytes): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, "\n");

  // From here on it is UTF-8, whatever it was.
  return text.replace(/^(<\?xml[^>]*encoding=["'])[^"']+/, "$1UTF-8");
}

function encodingOf(bytes: Bytes): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";

  const declared = /^<\?xml[^>]*encoding=["']([^"']+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  const isReadable = (encoding: string) => {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes).length >= 0;
    } catch {
      return false;
    }
  };
  return [declared?.replace(/^utf-16.*/i, "utf-8") ?? "utf-8", "utf-8"].find(isReadable) ?? "windows-1252";
}
