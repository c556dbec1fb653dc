import { Engine } from "./engine";
import type { Piece, Progress, Question } from "./protocol";

export interface Listener {
  onPiece(piece: Piece): void;
  onProgress?(progress: Progress): void;
  /** After the last piece, or with the reason why the worker broke down. Never after a job is dropped. */
  onEnd(failure?: string): void;
}

interface Job {
  question: string;
  listener: Listener;
  isDropped?: boolean;
  engine?: Engine;
}

/** A dropped job may finish its piece for this long, in milliseconds, since a new worker takes about as long to start. */
const usualGrace = 2500;

/** The second worker starts this much later, so as not to hold up the first answer. */
const spareDelay = 1500;

/** The interpreter is slow on its first pass through any code, so a worker with nothing to do solves this. */
const warmUp: Question = {
  view: "answer",
  model: { name: "model", text: "times: [1]\ncomponents: {a: {count: 2, exponential: {rate: [1, 2]}}}\nsystem: {parallel: [a]}" },
};

/** Hands questions to two workers, so that one can answer an edit while the other is still busy with the text before it. */
class Solver {
  private readonly queue: Job[] = [];
  private readonly idle: Engine[] = [];
  private whyBroken?: string;

  constructor() {
    void this.hire().then(() => setTimeout(() => void this.hire(), spareDelay));
  }

  /** Queues a question. The function that it gives drops it, and with a grace of 0 ends its work at once. */
  ask(question: Question, listener: Listener): (grace?: number) => void {
    const job: Job = { question: JSON.stringify(question), listener };
    this.queue.push(job);
    this.dispatch();
    return (grace = usualGrace) => {
      job.isDropped = true;
      setTimeout(() => job.engine?.end(), grace);
    };
  }

  private async hire() {
    try {
      const engine = new Engine();
      await engine.start();
      if (this.queue.length === 0) await engine.answer(JSON.stringify(warmUp)).next();
      this.idle.unshift(engine);
      this.whyBroken = undefined;
    } catch (error) {
      this.whyBroken = `WebAssembly could not start in this browser: ${String(error)}`;
    }
    this.dispatch();
  }

  private dispatch() {
    while (this.idle.length > 0 || this.whyBroken !== undefined) {
      const job = this.queue.shift();
      if (!job) return;
      if (job.isDropped) continue;
      const engine = this.idle.pop();
      if (engine) void this.run(job, engine);
      else job.listener.onEnd(this.whyBroken);
    }
  }

  private async run(job: Job, engine: Engine) {
    let failure: string | undefined;
    job.engine = engine;
    try {
      for await (const piece of engine.answer(job.question, (progress) => job.isDropped ?? job.listener.onProgress?.(progress))) {
        if (job.isDropped) break;
        job.listener.onPiece(piece);
      }
      this.idle.push(engine);
    } catch (error) {
      failure = error instanceof Error ? error.message : String(error);
      engine.end();
      void this.hire();
    }
    job.engine = undefined;
    if (!job.isDropped) job.listener.onEnd(failure);
    this.dispatch();
  }
}

export const solver = new Solver();
