// What the model file's JSON Schema says of a place in a model. The library checks a model; this only suggests and explains.
import modelSchema from "../../../../docs/model.schema.json";

interface Schema {
  $ref?: string;
  description?: string;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
  enum?: unknown[];
  $defs?: Record<string, Schema>;
}

/** Keys of mappings and places in lists, from the top of a model down. */
export type Path = readonly (string | number)[];

const root = modelSchema as unknown as Schema;

/** Keys may differ in case, and in `-`, `_` or a space. */
export const plainKey = (key: string) => key.toLowerCase().replace(/[_ ]/g, "-");

/** A schema with all that it refers to or may be. */
function alternatives(schema: Schema): Schema[] {
  const found = new Set([schema]);
  for (const each of found) {
    const referred = root.$defs?.[each.$ref?.replace("#/$defs/", "") ?? ""];
    for (const other of [referred, ...(each.anyOf ?? []), ...(each.oneOf ?? [])]) if (other) found.add(other);
  }
  return [...found];
}

function inside(schema: Schema, step: string | number): Schema | undefined {
  if (typeof step === "number") return schema.items;
  const other = typeof schema.additionalProperties === "object" ? schema.additionalProperties : undefined;
  return Object.entries(schema.properties ?? {}).find(([key]) => key === plainKey(step))?.[1] ?? other;
}

function schemasAt(path: Path): Schema[] {
  return path.reduce((schemas, step) => schemas.flatMap((schema) => inside(schema, step) ?? []).flatMap(alternatives), alternatives(root));
}

/** The schema speaks of the command, so the page's own words are put in. */
export function helpAt(path: Path): string | undefined {
  const description = schemasAt(path).find((schema) => schema.description)?.description;
  return description?.replace("ifr design", "“Design”").replace("--time", "“Time”");
}

export function keysAt(path: Path): string[] {
  const keys = schemasAt(path).flatMap((schema) => Object.keys(schema.properties ?? {}));
  return [...new Set(keys)].filter((key) => key !== "$schema");
}

export const wordsAt = (path: Path) => schemasAt(path).flatMap((schema) => schema.enum?.map(String) ?? []);

/** Whether the value there may be one of the schema's named kinds, such as a `number` or the `name` of a part. */
export const takes = (path: Path, kind: string) => schemasAt(path).some((schema) => schema.$ref === `#/$defs/${kind}`);
