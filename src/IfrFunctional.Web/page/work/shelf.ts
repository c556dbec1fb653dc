// The works that this browser keeps. Each has its own key, so that two tabs never write over each other's lists.
import { asWork, type Work } from "./work";

export interface Kept {
  id: string;
  time: number;
  work: Work;
}

const prefix = "ifr.work.";
const currentKey = "ifr.current";

/** Storage may be full, or switched off. */
function attempt<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

export const newId = () => `${prefix}${Date.now()}.${Math.random().toString(36).slice(2)}`;

function read(id: string): Kept | undefined {
  const stored = attempt(() => JSON.parse(localStorage.getItem(id) ?? "") as { time?: unknown; work?: unknown } | null);
  const work = asWork(stored?.work);
  return work && { id, time: Number(stored?.time), work };
}

/** The latest comes first. */
export function allKept(): Kept[] {
  const ids = attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(prefix))) ?? [];
  return ids.flatMap((id) => read(id) ?? []).sort((one, other) => other.time - one.time);
}

/** What this tab had open, or else what was changed last. */
export function lastKept(): Kept | undefined {
  return read(attempt(() => sessionStorage.getItem(currentKey)) ?? "") ?? allKept()[0];
}

export function markAsOpen(id: string) {
  attempt(() => sessionStorage.setItem(currentKey, id));
}

/** False if the browser would not store it. */
export function keep(id: string, work: Work): boolean {
  markAsOpen(id);
  const isStored = attempt(() => {
    localStorage.setItem(id, JSON.stringify({ time: Date.now(), work }));
    return true;
  });
  return isStored ?? false;
}

export function forget(id: string) {
  attempt(() => localStorage.removeItem(id));
}
