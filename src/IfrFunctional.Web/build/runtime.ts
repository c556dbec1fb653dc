import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

/** The files of the .NET runtime and the library as one text: a line that lists their names and sizes, then their bytes. */
export function packedRuntime(folder: string): string {
  const names = readdirSync(folder).filter((name) => /\.(wasm|js)$/.test(name));
  const files = names.map((name) => ({ name, content: readFileSync(join(folder, name)) }));
  const index = JSON.stringify(files.map((file) => [file.name, file.content.length]));
  return gzipSync(Buffer.concat([Buffer.from(`${index}\n`), ...files.map((file) => file.content)])).toString("base64");
}
