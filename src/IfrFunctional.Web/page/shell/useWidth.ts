import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** In steps, so that resizing a window does not ask for a drawing at every pixel. */
const step = 20;

/** The room within an element. A hidden one keeps the room that it had, or at first takes the window's. */
export function useWidth(element: RefObject<HTMLElement | null>, padding: number): number {
  const stepped = (pixels: number) => Math.floor((pixels - padding) / step) * step;
  const [width, setWidth] = useState(stepped(innerWidth));
  useLayoutEffect(() => {
    const measure = () => element.current?.clientWidth && setWidth(stepped(element.current.offsetWidth));
    const observer = new ResizeObserver(measure);
    if (element.current) observer.observe(element.current);
    measure();
    return () => observer.disconnect();
  }, []);
  return width;
}
