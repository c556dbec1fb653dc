import { type Bytes, fromBase64 } from "../bytes";
import type { Question } from "./protocol";
import { solver } from "./solver";

/** What the command would write in a format. It fails with the library's refusal. */
export function fetchFile(question: Question, format: string, signal?: AbortSignal): Promise<Bytes> {
  return new Promise((resolve, reject) => {
    const drop = solver.ask(
      { ...question, format },
      {
        onPiece(piece) {
          if (piece.kind === "file") resolve(fromBase64(piece.content));
          else reject(new Error(piece.faults?.map((fault) => fault.message).join(" ")));
        },
        onEnd: (failure) => reject(new Error(failure)),
      },
    );
    signal?.addEventListener("abort", () => {
      drop(0);
      reject(new Error("It was stopped."));
    });
  });
}
