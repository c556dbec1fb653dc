export type Bytes = Uint8Array<ArrayBuffer>;

export function fromBase64(text: string): Bytes {
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let i = 0; i < letters.length; i++) bytes[i] = letters.charCodeAt(i);
  return bytes;
}

export function toBase64(bytes: Bytes): string {
  // A call takes only so many arguments.
  const chunk = 0x8000;
  let letters = "";
  for (let i = 0; i < bytes.length; i += chunk) letters += String.fromCharCode(...bytes.subarray(i, i + chunk));
  return btoa(letters);
}

/** Sends bytes through a compressor or its reverse, and gives up once more than `most` have come out. */
export async function piped(bytes: Bytes, through: CompressionStream | DecompressionStream, most = Infinity): Promise<Bytes> {
  const reader = new Blob([bytes]).stream().pipeThrough(through).getReader();
  const chunks: Bytes[] = [];
  for (let size = 0, next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > most) throw new RangeError("It is too large for a browser.");
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
