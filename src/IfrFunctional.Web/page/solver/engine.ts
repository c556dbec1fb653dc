import type { Order, Piece, Progress, Reply } from "./protocol";

declare const WORKER_SCRIPT: string;

const script = URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: "text/javascript" }));

interface Waiting {
  resolve(piece: Piece | undefined): void;
  reject(error: Error): void;
  onProgress?: (progress: Progress) => void;
}

/** One worker with the library in it. */
export class Engine {
  private readonly worker = new Worker(script);
  private waiting?: Waiting;

  constructor() {
    this.worker.addEventListener("message", (event: MessageEvent<Reply>) => this.hear(event.data));
    this.worker.addEventListener("error", (event) => this.waiting?.reject(new Error(event.message)));
  }

  async start(): Promise<void> {
    await this.order({ runtime: document.getElementById("runtime")?.textContent ?? "" });
  }

  /** The pieces of an answer. Each is worked out only when it is asked for. */
  async *answer(question: string, onProgress?: (progress: Progress) => void): AsyncGenerator<Piece> {
    for (let piece = await this.order({ question }, onProgress); piece; piece = await this.order("next", onProgress)) yield piece;
  }

  /** The only way to stop a piece that is being worked out. */
  end() {
    this.worker.terminate();
    this.waiting?.reject(new Error("The solver was stopped."));
  }

  private order(order: Order, onProgress?: (progress: Progress) => void): Promise<Piece | undefined> {
    return new Promise((resolve, reject) => {
      this.waiting = { resolve, reject, onProgress };
      this.worker.postMessage(order);
    });
  }

  private hear(reply: Reply) {
    if ("progress" in reply) this.waiting?.onProgress?.(reply.progress);
    else if ("failure" in reply) this.waiting?.reject(new Error(reply.failure));
    else this.waiting?.resolve(reply.piece === null ? undefined : (JSON.parse(reply.piece) as Piece));
  }
}
