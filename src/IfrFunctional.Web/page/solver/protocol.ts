// The shapes of the folder Protocol, on this side.

export interface Attachment {
  name: string;
  /** In base 64. */
  content: string;
}

export interface Sources {
  name: string;
  text: string;
  tables?: Attachment[];
  others?: Attachment[];
}

export type Fields = Partial<Record<string, string>>;

export interface Question {
  view: string;
  model: Sources;
  fields?: Fields;
  rival?: Sources;
  format?: string;
  width?: number;
}

export interface Fault {
  message: string;
  place?: string;
  remedies: string[];
}

export interface Setting {
  name: string;
  samples: string[];
}

export interface Facts {
  isOpen: boolean;
  parts: string[];
  settings: Setting[];
  measures: string[];
}

export interface Piece {
  slot: number;
  kind: "facts" | "sentence" | "html" | "markdown" | "terms" | "plain" | "figure" | "page" | "file" | "refusal";
  content: string;
  lacksMemory: boolean;
  facts?: Facts;
  faults?: Fault[];
}

export interface Progress {
  gatesDone: number;
  gates: number;
}

/** To a worker: start the runtime, take a question and give its first piece, or give the next. */
export type Order = { runtime: string } | { question: string } | "next";

/** From a worker. Each order gets one piece or failure; the piece is null where there is no more. */
export type Reply = { piece: string | null } | { failure: string } | { progress: Progress };
