import type { Diagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import type { Fault } from "../solver/protocol";

export interface Spot {
  line: number;
  column?: number;
}

export interface Mark extends Spot {
  message: string;
  severity: "error" | "warning";
}

/** Where in a file a fault is, from a place such as `plant.yaml:4:18`. */
export function spotOf(fault: Fault, file: string): Spot | undefined {
  if (!fault.place?.startsWith(`${file}:`)) return undefined;
  const [line, column] = fault.place
    .slice(file.length + 1)
    .split(":")
    .map(Number);
  return line ? { line, column } : undefined;
}

export function marksOf(faults: Fault[], file: string, severity: Mark["severity"]): Mark[] {
  return faults.flatMap((fault) => {
    const spot = spotOf(fault, file);
    return spot ? [{ ...spot, message: fault.message, severity }] : [];
  });
}

/** The value or the key that starts at a spot, or with no column its line. */
export function rangeOf(spot: Spot, text: Text): { from: number; to: number } {
  const line = text.line(Math.min(spot.line, text.lines));
  if (spot.column === undefined) return { from: line.from, to: line.to };
  const start = Math.min(spot.column - 1, line.length);
  const [word = ""] = /^(\([^)]*\)|\[[^\]]*\]|[^,:#\]}]*[^,:#\]}\s]|.)/.exec(line.text.slice(start)) ?? [];
  return { from: line.from + start, to: line.from + start + word.length };
}

export const diagnosticOf = (mark: Mark, text: Text): Diagnostic => ({
  ...rangeOf(mark, text),
  message: mark.message,
  severity: mark.severity,
});
