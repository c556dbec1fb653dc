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
  /** How many of its pieces the user is waiting for, and how many have been given. */
  urgent: number;
  given: number;
  isDropped?: boolean;
  engine?: Engine;
}

/** A dropped job may finish its piece for this long, in milliseconds, since a new worker takes about as long to start. */
const usualGrace = 1500;

/** The second worker starts this much later, so as not to hold up the first answer. */
const spareDelay = 1000;

/** The interpreter is slow on its first pass through any code, so a worker with nothing to do solves this. */
const warmUp: Question = {
  view: "answer",
  model: { name: "model", text: "times: [1]\ncomponents: {a: {count: 2, exponential: {rate: [1, 2]}}}\nsystem: {parallel: [a]}" },
};

/** The drawing, a file that is being saved, and the supports, which are the first piece of an answer. */
const urgentPieces = ({ view, format }: Question) => (view === "drawing" || format !== undefined ? Infinity : view === "answer" ? 1 : 0);

const isUrgent = (job: Job) => job.given < job.urgent;

/** Hands questions to two workers. One is always kept for what is urgent, so an edit never waits behind a long search. */
class Solver {
  private queue: Job[] = [];
  private readonly idle: Engine[] = [];
  private readonly running = new Set<Job>();
  private hasSpare = false;
  private whyBroken?: string;

  constructor() {
    void this.hire().then(() => setTimeout(() => void this.hire(true), spareDelay));
  }

  /** Queues a question. The function that it gives drops it, and with a grace of 0 ends its work at once. */
  ask(question: Question, listener: Listener): (grace?: number) => void {
    const job: Job = { question: JSON.stringify(question), listener, urgent: urgentPieces(question), given: 0 };
    this.queue.push(job);
    this.dispatch();
    return (grace = usualGrace) => {
      job.isDropped = true;
      setTimeout(() => job.engine?.end(), grace);
    };
  }

  private async hire(isSpare = false) {
    try {
      const engine = new Engine();
      await engine.start();
      if (!this.queue.some(isUrgent)) await engine.answer(JSON.stringify(warmUp)).next();
      this.idle.unshift(engine);
      this.hasSpare ||= isSpare;
    } catch (error) {
      // A phone may have room for only one.
      this.hasSpare = false;
      if (this.idle.length + this.running.size === 0) this.whyBroken = `WebAssembly could not start in this browser: ${String(error)}`;
    }
    this.dispatch();
  }

  /** Whether a worker may take on long work, given how many others are idle and what the rest are doing. */
  private maySettle(othersIdle: number): boolean {
    const canBeRelied = (job: Job) => isUrgent(job) && !job.isDropped;
    return othersIdle > 0 || [...this.running].some(canBeRelied) || (!this.hasSpare && !this.queue.some(isUrgent));
  }

  private dispatch() {
    this.queue = this.queue.filter((job) => !job.isDropped);
    if (this.whyBroken !== undefined) for (const job of this.queue.splice(0)) job.listener.onEnd(this.whyBroken);
    for (let engine = this.idle.at(-1); engine; engine = this.idle.at(-1)) {
      const job = this.queue.find(isUrgent) ?? (this.maySettle(this.idle.length - 1) ? this.queue[0] : undefined);
      if (!job) return;
      this.idle.pop();
      this.queue.splice(this.queue.indexOf(job), 1);
      void this.run(job, engine);
    }
  }

  private async run(job: Job, engine: Engine) {
    let failure: string | undefined;
    let isFinished = true;
    job.engine = engine;
    this.running.add(job);
    try {
      isFinished = await this.relay(job, engine);
      this.idle.push(engine);
    } catch (error) {
      failure = error instanceof Error ? error.message : String(error);
      engine.end();
      void this.hire();
    }

    job.engine = undefined;
    this.running.delete(job);
    if (!isFinished) this.queue.push(job);
    else if (!job.isDropped) job.listener.onEnd(failure);
    this.dispatch();
  }

  /** Passes pieces on. False if the worker is needed for urgent work, so that the job must start again later. */
  private async relay(job: Job, engine: Engine): Promise<boolean> {
    let count = 0;
    for await (const piece of engine.answer(job.question, (progress) => job.isDropped ?? job.listener.onProgress?.(progress))) {
      if (job.isDropped) return true;
      if (++count <= job.given) continue;
      job.given = count;
      job.listener.onPiece(piece);
      if (piece.kind === "refusal") return true;
      if (count === job.urgent && !this.maySettle(this.idle.length)) return false;
    }
    return true;
  }
}

export const solver = new Solver();
