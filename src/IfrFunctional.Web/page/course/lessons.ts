import type { Work } from "../work/work";

/** One thing that an exercise asks for: a number, or the two ends of a range. */
export interface Asked {
  label: string;
  values: number[];
}

export interface Exercise {
  question: string;
  hint: string;
  asked: Asked[];
  answer: Block[];
}

/** A stretch of a lesson. Its HTML was made from the repository's own Markdown, and holds no user's text. */
export type Block =
  | { kind: "html"; html: string }
  | { kind: "model"; work: Work }
  | { kind: "command"; line: string; output: string; work?: Work }
  | { kind: "exercises"; exercises: Exercise[] };

export interface Lesson {
  /** What follows `#lesson=`. */
  id: string;
  title: string;
  blocks: Block[];
}

export const contents = "contents";

/** The view of a work whose text is a number or a formula, and no model. */
export const numberView = "number";
