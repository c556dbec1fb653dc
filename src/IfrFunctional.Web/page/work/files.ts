import { piped, toBase64 } from "../bytes";
import type { Attachment } from "../solver/protocol";
import { decoded } from "./decode";
import { languageOf, usualFields } from "./languages";
import type { Work } from "./work";

const mostBytes = 20e6;

export interface Opened {
  /** One work for each model, but several Open-PSA files are one model. */
  works: Work[];
  tables: Attachment[];
}

/** Sorts files into models and tables. It fails with a sentence for the user. */
export async function readFiles(files: File[]): Promise<Opened> {
  const read = await Promise.all(files.map(contentOf));
  const attached = (file: (typeof read)[number]): Attachment => ({ name: file.name, content: toBase64(file.bytes) });
  const isTable = (file: { name: string }) => /\.(csv|tsv|xls[xmb]?|ods)$/i.test(file.name);
  const tables = read.filter(isTable).map(attached);
  const models = read.filter((file) => !isTable(file)).map((file) => ({ ...file, text: decoded(file.bytes) }));

  const binary = models.find((file) => file.text.includes("\0"));
  if (binary) throw new Error(`${binary.name} is not text. Open a model (YAML, JSON, Open-PSA, Galileo) or a table (CSV, xlsx).`);

  const xml = models.filter((file) => languageOf(file.text) === "xml");
  const works = models
    .filter((file) => !xml.slice(1).includes(file))
    .map((file): Work => {
      const family = file === xml[0] ? xml : [file];
      const fields = usualFields(family.map((each) => each.text).join());
      return { name: file.name, text: file.text, tables, others: family.slice(1).map(attached), fields, view: "answer" };
    });
  return { works, tables };
}

async function contentOf(file: File) {
  const tooLarge = new Error(`${file.name} is too large for a browser. The command reads it: ifr analyze ${file.name}`);
  if (file.size > mostBytes) throw tooLarge;
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (!file.name.endsWith(".gz")) return { name: file.name, bytes };
  try {
    return { name: file.name.slice(0, -".gz".length), bytes: await piped(bytes, new DecompressionStream("gzip"), mostBytes) };
  } catch (error) {
    throw error instanceof RangeError ? tooLarge : new Error(`${file.name} is damaged, or is no gzip file.`);
  }
}
