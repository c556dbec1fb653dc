import { useLayoutEffect, useRef } from "preact/hooks";
import { type LiveAnswer, withPlaceholders } from "../solver/useAnswer";
import { download } from "../work/download";
import { ownerOf } from "./model";

interface Props {
  answer: LiveAnswer;
  selected?: string;
  /** Without it, the drawing is only a picture. */
  onPick?: (name?: string) => void;
}

/** A drawing may shrink this far to fit, and scrolls if that is not enough. */
export const leastScale = 0.78;

const boxesIn = (element: Element | null) => [...(element?.querySelectorAll<SVGGElement>("[data-part]") ?? [])];

/** The library's drawing of the structure, with boxes that can be picked. It stays, faded, while the text is broken. */
export function Drawing({ answer, selected, onPick }: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const figures = withPlaceholders(answer).filter((piece) => piece.kind === "figure");
  const isOutdated = figures.some((figure) => !answer.pieces.includes(figure));
  const markup = figures.map((figure) => figure.content).join("");

  useLayoutEffect(() => {
    for (const picture of holder.current?.querySelectorAll("svg") ?? []) {
      picture.style.minWidth = `${leastScale * picture.viewBox.baseVal.width}px`;
      picture.setAttribute("role", onPick ? "group" : "img");
    }

    if (!onPick) return;
    for (const box of boxesIn(holder.current)) {
      // A frame holds other boxes, so its caption is the button.
      const button = box.querySelector("[data-part]") ? box.querySelector("text") : box;
      const isSelected = ownerOf(box.dataset.part ?? "") === selected;
      box.classList.toggle("selected", isSelected);
      const attributes = { role: "button", tabindex: "0", "aria-label": box.dataset.part ?? "", "aria-pressed": String(isSelected) };
      for (const [name, value] of Object.entries(attributes)) button?.setAttribute(name, value);
    }
  });

  function pick(event: Event) {
    const name = (event.target as Element).closest<SVGGElement>("[data-part]")?.dataset.part;
    onPick?.(name === undefined ? undefined : ownerOf(name));
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    pick(event);
  }

  const isOpen = withPlaceholders(answer).some((piece) => piece.facts?.isOpen);
  const isBroken = answer.status === "refused" || answer.status === "failed";
  return (
    <div class="drawing" data-status={answer.status}>
      <div
        ref={holder}
        class={`diagram ${isOutdated ? "outdated" : ""} ${onPick ? "pickable" : ""}`}
        tabIndex={0}
        onClick={pick}
        onKeyDown={onKeyDown}
        dangerouslySetInnerHTML={{ __html: markup }}
      />
      {isOpen && <p class="aside">Counts that are left open are drawn at their most, and each choice as its first option.</p>}
      <div class="row caption">
        <span class="aside">
          {isBroken ? brokenWords(figures.length) : figures.length === 0 ? "Drawing…" : onPick && "Pick a box to change it."}
        </span>
        {figures.length > 0 && !isOutdated && (
          <button class="quiet" onClick={() => figures.forEach((figure) => download("diagram.svg", figure.content))}>
            Save SVG
          </button>
        )}
      </div>
    </div>
  );
}

const brokenWords = (figures: number) => (figures > 0 ? "The model has an error. This is how it was before." : "The model has an error.");
