import type { Attachment, Fields, Sources } from "../solver/protocol";

/** A model with all that was asked of it. */
export interface Work extends Required<Sources> {
  fields: Fields;
  view: string;
}

export const sourcesOf = ({ name, text, tables, others }: Work): Sources => ({ name, text, tables, others });

export const stemOf = (name: string) => name.replace(/\.[^.]*$/, "");

export function titleOf({ name, text }: Sources): string {
  const [, quoted, plain] = /^name: *(?:["'](.+)["']|([^#\n]+))/m.exec(text) ?? [];
  return (quoted ?? plain ?? name).trim();
}

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

const isAttachment = (value: unknown): value is Attachment =>
  isRecord(value) && typeof value.name === "string" && typeof value.content === "string" && /^[\w+/]*=*$/.test(value.content);

/** The work in a value that came from a link or from storage, or nothing if any part of it is amiss. */
export function asWork(value: unknown): Work | undefined {
  if (!isRecord(value)) return undefined;
  const { name, text, tables, others, fields, view } = value;
  const isSound =
    typeof name === "string" &&
    typeof text === "string" &&
    typeof view === "string" &&
    Array.isArray(tables) &&
    tables.every(isAttachment) &&
    Array.isArray(others) &&
    others.every(isAttachment) &&
    isRecord(fields) &&
    Object.values(fields).every((field) => typeof field === "string");
  return isSound ? { name, text: text.replace(/\r\n?/g, "\n"), tables, others, fields: fields as Fields, view } : undefined;
}
