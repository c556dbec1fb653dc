import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Exercise } from "./lessons";
import { type Mark, mark } from "./marking";
import { useStored } from "./useStored";

interface Props {
  id: string;
  number: number;
  exercise: Exercise;
  /** The worked answer. */
  children: ComponentChildren;
}

const words: Record<Mark, string> = {
  right: "right",
  near: "near: check your digits",
  wrong: "not right",
  unread: "give a number, such as 0.95 or 2e-4",
};

const asTexts = (value: unknown) => (Array.isArray(value) ? value.map(String) : undefined);

/** A question, a field for each number that it asks for, a hint after a miss, and the answer on request. */
export function ExerciseView({ id, number, exercise, children }: Props) {
  const fields = exercise.asked.flatMap(({ label, values }) =>
    values.map((right, i) => ({ right, label: values.length === 1 ? label : `${label}: ${i === 0 ? "lower" : "upper"} end` })),
  );
  const [entries = [], store] = useStored(id, asTexts);
  const [marks, setMarks] = useState<(Mark | undefined)[]>([]);
  const [shows, setShows] = useState({ hint: false, answer: false });
  const isRight = marks.length > 0 && marks.every((each) => each === "right");

  function check(event: Event) {
    event.preventDefault();
    const found = fields.map((field, i) => mark(entries[i] ?? "", field.right));
    setMarks(found);
    if (found.includes("wrong")) setShows({ ...shows, hint: true });
  }

  function enter(place: number, text: string) {
    store(fields.map((_, i) => (i === place ? text : (entries[i] ?? ""))));
    setMarks(marks.map((each, i) => (i === place ? undefined : each)));
  }

  return (
    <>
      <div class="prose" dangerouslySetInnerHTML={{ __html: exercise.question }} />
      <form class="exercise" aria-label={`Exercise ${number}`} onSubmit={check}>
        <div class="entries">
          {fields.map(({ label }, i) => (
            <label key={i} class={`field ${marks[i] ?? ""}`}>
              <span>{label}</span>
              <input
                value={entries[i] ?? ""}
                autocomplete="off"
                aria-invalid={marks[i] !== undefined && marks[i] !== "right"}
                onInput={(event) => enter(i, event.currentTarget.value)}
              />
              <small>{marks[i] && words[marks[i]]}</small>
            </label>
          ))}
        </div>
        <div class="row">
          <button class="primary">Check</button>
          <button type="button" aria-expanded={shows.hint} onClick={() => setShows({ ...shows, hint: !shows.hint })}>
            Hint
          </button>
          <button type="button" aria-expanded={shows.answer} onClick={() => setShows({ ...shows, answer: !shows.answer })}>
            Answer
          </button>
          <span role="status" class={isRight ? "right" : ""}>
            {isRight ? "All right." : marks.some((each) => each !== undefined && each !== "right") && "Not yet."}
          </span>
        </div>
        {shows.hint && <div class="prose hint" dangerouslySetInnerHTML={{ __html: exercise.hint }} />}
      </form>
      {shows.answer && <div class="worked">{children}</div>}
    </>
  );
}
