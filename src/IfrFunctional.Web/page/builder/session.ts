import type { Document } from "yaml";
import type { Path } from "../editor/schema";

/** A part by its name, a group that has none by its path, or else the whole model. */
export type Selection = { name: string } | { path: Path } | undefined;

/** What each form of the builder works with. */
export interface Session {
  text: string;
  model: Document;
  /** Changes the text. A name that the change gives is selected. */
  edit: (change: (model: Document) => unknown) => void;
  select: (selection: Selection) => void;
}
