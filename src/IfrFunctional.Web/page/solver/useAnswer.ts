import { useEffect, useRef, useState } from "preact/hooks";
import type { Fault, Piece, Progress, Question } from "./protocol";
import { solver } from "./solver";

export type Status = "solving" | "done" | "refused" | "stopped" | "failed";

export interface Answer {
  /** Changes whenever the work starts anew. */
  key: string;
  status: Status;
  /** What is ready of the answer to this very question. */
  pieces: Piece[];
  /** The last answer to an earlier question, which holds the place of what is not ready. */
  outdated: Piece[];
  faults: Fault[];
  lacksMemory?: boolean;
  progress?: Progress;
  failure?: string;
}

export interface LiveAnswer extends Answer {
  stop: () => void;
  again: () => void;
}

/** A pause in typing, in milliseconds. */
const pause = 180;

const blank = (key: string, outdated: Piece[]): Answer => ({ key, status: "solving", pieces: [], outdated, faults: [] });

/** The pieces, and after them those of the earlier answer that they have not replaced yet. */
export function withPlaceholders({ pieces, outdated }: Answer): Piece[] {
  const inSlot = (list: Piece[], slot: number) => list.filter((piece) => piece.slot === slot);
  const left = outdated.filter((old) => inSlot(outdated, old.slot).indexOf(old) >= inSlot(pieces, old.slot).length);
  return [...pieces, ...left].sort((one, other) => one.slot - other.slot);
}

/** Asks the library, and asks again whenever the question changes. */
export function useAnswer(question: Question): LiveAnswer {
  const [attempt, setAttempt] = useState(0);
  const key = `${attempt} ${JSON.stringify(question)}`;
  const [stored, setStored] = useState(blank("", []));
  const drop = useRef<(grace?: number) => void>(undefined);

  // An answer is outdated from the moment that the question changes, not from when the solver hears of it.
  const current = (answer: Answer) => (answer.key === key ? answer : blank(key, withPlaceholders(answer)));
  const update = (change: (answer: Answer) => Partial<Answer>) => setStored((old) => ({ ...current(old), ...change(current(old)) }));

  function hear(piece: Piece) {
    if (piece.lacksMemory) update(() => ({ lacksMemory: true }));
    if (piece.kind === "refusal") update(() => ({ status: "refused", faults: piece.faults ?? [] }));
    else update((answer) => ({ pieces: [...answer.pieces, piece], progress: undefined }));
  }

  function end(failure?: string) {
    if (failure !== undefined) update(() => ({ status: "failed", failure }));
    else update((answer) => (answer.status === "refused" ? {} : { status: "done", outdated: [] }));
  }

  useEffect(() => {
    let dropJob: ((grace?: number) => void) | undefined;
    const start = () => {
      dropJob = solver.ask(question, { onPiece: hear, onEnd: end, onProgress: (progress) => update(() => ({ progress })) });
    };
    const timer = setTimeout(start, drop.current ? pause : 0);
    setStored((old) => blank(key, withPlaceholders(old)));
    drop.current = (grace) => {
      clearTimeout(timer);
      dropJob?.(grace);
    };
    return drop.current;
  }, [key]);

  function stop() {
    drop.current?.(0);
    update(() => ({ status: "stopped" }));
  }

  return { ...current(stored), stop, again: () => setAttempt(attempt + 1) };
}
