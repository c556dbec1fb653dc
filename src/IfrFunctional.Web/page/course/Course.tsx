import { useEffect, useRef, useState } from "preact/hooks";
import { Blocks } from "./Blocks";
import { contents, type Lesson } from "./lessons";

/** build/course/lessons.ts makes them. The first is the contents. */
declare const COURSE: [Lesson, ...Lesson[]];

export interface Place {
  lesson: string;
  heading?: string;
}

function placeInAddress(): Place | undefined {
  const fragment = new URLSearchParams(location.hash.slice(1));
  const lesson = fragment.get("lesson");
  return lesson === null ? undefined : { lesson, heading: fragment.get("at") ?? undefined };
}

/** Where in the course the address points, if it does. */
export function usePlace(): Place | undefined {
  const [place, setPlace] = useState(placeInAddress);
  useEffect(() => {
    const stop = new AbortController();
    addEventListener("hashchange", () => setPlace(placeInAddress()), stop);
    return () => stop.abort();
  }, []);
  return place;
}

export function Course({ place }: { place: Place }) {
  const found = COURSE.find((each) => each.id === place.lesson);
  const lesson = found ?? COURSE[0];
  const page = useRef<HTMLElement>(null);
  useEffect(() => {
    document.title = `${lesson.title} – ifr course`;
    page.current?.focus();
    if (place.heading !== undefined) document.getElementById(`at-${place.heading}`)?.scrollIntoView();
  }, [place]);

  return (
    <>
      <header class="toolbar course-bar">
        <nav class="row" aria-label="Course">
          <a href={`#lesson=${contents}`}>Contents</a>
          <a href="#lesson=glossary">Glossary</a>
          <span class="grow" />
          <a href="#">Back to the workbench</a>
        </nav>
      </header>
      <main class="course" key={lesson.id} ref={page} tabIndex={0}>
        <article>
          {!found && <p class="notice">There is no lesson “{place.lesson}”.</p>}
          <Blocks id={lesson.id} blocks={lesson.blocks} />
        </article>
      </main>
    </>
  );
}
