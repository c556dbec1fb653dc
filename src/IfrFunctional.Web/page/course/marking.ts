export type Mark = "right" | "near" | "wrong" | "unread";

const [allowed, nearly] = [0.01, 0.1];

/** For a result of 0, of which no share can be taken. */
const noise = 1e-12;

/** One number as a student types it: with a point or a comma, a typeset minus, an exponent or a percent sign. */
export function readNumber(text: string): number | undefined {
  const [, digits, percent] =
    /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?) *(%)?$/i.exec(text.trim().replaceAll("−", "-").replace(",", ".")) ?? [];
  return digits === undefined ? undefined : Number(digits) / (percent ? 100 : 1);
}

/** A chance near 1 is judged by what it lacks, since 0.99 and 0.999 are very different answers. */
export function mark(text: string, right: number): Mark {
  const value = readNumber(text);
  if (value === undefined) return "unread";
  const size = right > 0.5 && right < 1 ? 1 - right : Math.abs(right);
  const error = Math.abs(value - right);
  if (error <= allowed * size + noise) return "right";
  return error <= nearly * size ? "near" : "wrong";
}
