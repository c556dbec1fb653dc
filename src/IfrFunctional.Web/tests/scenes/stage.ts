import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { BrowserName } from "../browsers";
import type { Visitor } from "../visitor";

/** What the tests of one browser share. */
export interface Stage {
  name: BrowserName;
  /** For files to open. */
  folder: string;
  visitor: () => Visitor;
}

export async function example(stage: Stage, id: string): Promise<Visitor> {
  const visitor = stage.visitor();
  await visitor.follow(`#example=${id}`);
  await visitor.press("Answer");
  await visitor.settled();
  return visitor;
}

export function written(stage: Stage, name: string, content: string | Buffer): string {
  writeFileSync(join(stage.folder, name), content);
  return join(stage.folder, name);
}
