// A number's corners as they are typed. This only moves digits about in the text; the library reads the result.

export interface Corners {
  /** Of μ: one for a plain value, two for an interval, three for a triangle, four for a trapezoid. */
  inner: number[];
  /** Of ν, where it is wider. */
  outer?: number[];
  /** What follows, such as ` FIT`. */
  unit: string;
}

/** A corner of μ or of ν. */
export interface Handle {
  isOuter: boolean;
  place: number;
}

const numeral = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`;
const numerals = String.raw`\s*${numeral}(?:\s*,\s*${numeral})*\s*`;
const unit = String.raw`(\s+(?:per\b|/|[A-Za-z])[\w /.+-]*|/[A-Za-z]+)?`;
const forms = [
  new RegExp(String.raw`^\((${numerals})(?:;(${numerals}))?\)${unit}$`),
  new RegExp(String.raw`^\[(${numerals})()\]${unit}$`),
  new RegExp(String.raw`^(${numeral})()${unit}$`),
];

/** Nothing for a formula, or for a notation with heights. */
export function cornersOf(text: string): Corners | undefined {
  const [, first, second, unit = ""] = forms.map((form) => form.exec(text.trim())).find(Boolean) ?? [];
  if (first === undefined) return undefined;
  const inner = first.split(",").map(Number);
  const outer = second ? second.split(",").map(Number) : undefined;
  const isRising = (values: number[]) => values.every((value, i) => Number.isFinite(value) && value >= (values[i - 1] ?? value));
  const fits = !outer || (outer.length === inner.length && inner.length > 2 && isRising(outer));
  return inner.length <= 4 && isRising(inner) && fits ? { inner, outer, unit } : undefined;
}

/** Without the noise of binary fractions. */
export function shortText(value: number): string {
  const rounded = Number(value.toPrecision(12));
  return rounded !== 0 && Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
}

export function textOf({ inner, outer, unit }: Corners): string {
  const listed = (values: number[]) => values.map(shortText).join(", ");
  if (inner.length === 2) return `[${listed(inner)}]${unit}`;
  const isWider = outer?.some((value, i) => value !== inner[i]);
  return `(${listed(inner)}${outer && isWider ? `; ${listed(outer)}` : ""})${unit}`;
}

export const valueOf = (corners: Corners, { isOuter, place }: Handle) => ((isOuter && corners.outer) || corners.inner)[place] ?? 0;

/** Every corner of μ, and those of ν that are its own: a triangle's two graphs share their peak, and an interval has one graph. */
export function handlesOf({ inner }: Corners): Handle[] {
  const ofOuter = inner.length === 4 ? [0, 1, 2, 3] : inner.length === 3 ? [0, 2] : [];
  return [...inner.map((_, place) => ({ isOuter: false, place })), ...ofOuter.map((place) => ({ isOuter: true, place }))];
}

/** Moves one corner. It pushes the others, so that they stay in order and ν stays outside μ. */
export function moved(corners: Corners, handle: Handle, value: number): Corners {
  const pushed = (values: number[]) =>
    values.map((old, i) => (i < handle.place ? Math.min(old, value) : i > handle.place ? Math.max(old, value) : value));
  const last = corners.inner.length - 1;
  const outwards = (i: number, one: number, other: number) =>
    2 * i === last ? one : 2 * i < last ? Math.min(one, other) : Math.max(one, other);
  if (handle.isOuter) {
    // A corner of ν stops at its partner in μ.
    const outer = corners.outer ?? corners.inner;
    const wanted = pushed(outer);
    return { ...corners, outer: corners.inner.map((corner, i) => outwards(i, corner, wanted[i] ?? corner)) };
  }

  const inner = pushed(corners.inner);
  return { ...corners, inner, outer: corners.outer?.map((corner, i) => outwards(i, inner[i] ?? corner, corner)) };
}

/** A triangle round a plain value, to start dragging from. */
export function widened({ inner: [value = 0], unit }: Corners, most: number): Corners {
  const room = Math.min(value, most - value) || 0.1;
  const around = (share: number) => [Math.max(0, value - share * room), value, Math.min(most, value + share * room)];
  return { inner: around(0.25), outer: around(0.5), unit };
}
