import { useRef, useState } from "preact/hooks";
import { type Corners, type Handle, handlesOf, moved, shortText, textOf, valueOf } from "./corners";

interface Props {
  corners: Corners;
  /** The greatest value that the quantity can have. */
  most: number;
  onChange: (corners: Corners) => void;
}

const [width, height] = [360, 122];
const [left, right, top, bottom] = [26, width - 18, 26, height - 26];

/** The axis, with room to drag outwards, and the round step that a corner moves by. */
function axisOf({ inner, outer = inner }: Corners, most: number) {
  const [lowest, highest] = [Math.min(...outer, ...inner), Math.max(...outer, ...inner)];
  const margin = 0.4 * (highest - lowest || Math.abs(highest) || 1);
  const step = 10 ** Math.floor(Math.log10(margin / 4));
  const from = Math.max(Math.min(0, lowest), Math.floor((lowest - margin) / step) * step);
  return { from, to: Math.min(Math.max(most, highest), Math.ceil((highest + margin) / step) * step), step };
}

/** μ and ν with corners that can be dragged, or moved with the arrow keys. A drag is one edit, made when it ends. */
export function CornerEditor({ corners, most, onChange }: Props) {
  const [dragged, setDragged] = useState<Corners>();
  const picture = useRef<SVGSVGElement>(null);
  const { from, to, step } = axisOf(corners, most);
  const shown = dragged ?? corners;
  const last = shown.inner.length - 1;

  const x = (value: number) => left + ((value - from) / (to - from)) * (right - left);
  const y = ({ isOuter, place }: Handle) => ((place === 0 || place === last) === isOuter || last === 1 ? top : bottom);
  const within = (value: number) => Math.min(to, Math.max(from, value));

  function draggedTo(handle: Handle, event: PointerEvent): Corners {
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(picture.current?.getScreenCTM()?.inverse());
    const value = from + ((point.x - left) / (right - left)) * (to - from);
    return moved(corners, handle, within(Math.round(value / step) * step));
  }

  function nudge(handle: Handle, event: KeyboardEvent) {
    const steps = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -5, PageUp: 5 }[event.key];
    if (steps === undefined) return;
    event.preventDefault();
    onChange(moved(corners, handle, within(valueOf(corners, handle) + steps * step)));
  }

  function graph(isOuter: boolean): string {
    const [far, near] = isOuter ? [top, bottom] : [bottom, top];
    const values = (isOuter && shown.outer) || shown.inner;
    const core = last === 1 ? values : values.slice(1, -1);
    const points = [[from, far], [values[0], far], ...core.map((value) => [value, near]), [values[last], far], [to, far]];
    return points.map(([value = 0, level = 0]) => `${x(value)},${level}`).join(" ");
  }

  return (
    <div class="corners">
      <svg ref={picture} class="own" viewBox={`0 0 ${width} ${height}`} role="group" aria-label="The corners of μ and ν">
        <polyline class="nu" points={graph(true)} />
        <polyline class="mu" points={graph(false)} />
        <g aria-hidden="true">
          <text class="nu" x={2} y={top + 4}>
            ν
          </text>
          <text class="mu" x={2} y={bottom + 4}>
            μ
          </text>
          <text x={left} y={height - 3}>
            {shortText(from)}
          </text>
          <text x={right} y={height - 3} text-anchor="end">
            {shortText(to)}
          </text>
          <text x={width / 2} y={11} text-anchor="middle">
            {dragged ? textOf(dragged) : "Drag a corner"}
          </text>
        </g>
        {handlesOf(shown).map((handle) => (
          <circle
            key={`${String(handle.isOuter)} ${handle.place}`}
            class={handle.isOuter ? "nu" : "mu"}
            cx={x(valueOf(shown, handle))}
            cy={y(handle)}
            r={6}
            tabindex={0}
            role="slider"
            aria-label={`Corner ${handle.place + 1} of ${handle.isOuter ? "ν" : "μ"}`}
            aria-valuenow={valueOf(shown, handle)}
            aria-valuetext={shortText(valueOf(shown, handle))}
            aria-valuemin={from}
            aria-valuemax={to}
            onKeyDown={(event) => nudge(handle, event)}
            onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
            onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && setDragged(draggedTo(handle, event))}
            onPointerCancel={() => setDragged(undefined)}
            onPointerUp={(event) => {
              if (dragged) onChange(draggedTo(handle, event));
              setDragged(undefined);
            }}
          />
        ))}
      </svg>
    </div>
  );
}
