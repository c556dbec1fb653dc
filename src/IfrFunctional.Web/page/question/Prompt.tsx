import type { Facts, Fields, Question } from "../solver/protocol";

interface Props {
  question: Question;
  facts?: Facts;
  onFields: (fields: Fields) => void;
  onExample: (id: string) => void;
}

const mostSuggestions = 3;

/** True where a view has nothing to work out until the user says more. */
export function needsPrompt({ view, fields = {}, rival }: Question, facts?: Facts): boolean {
  if (view === "sweep") return fields.Sweeps === undefined;
  if (view === "compare") return !(fields.First ?? fields.Second ?? rival) && fields.Tops?.split("\n").length !== 2;
  return view === "design" && facts?.isOpen === false;
}

/** What such a view needs, with something to try at one click. */
export function Prompt({ question: { view }, facts, onFields, onExample }: Props) {
  if (view === "design") {
    return (
      <div class="prompt">
        <p>
          This model leaves nothing to decide. Give its components a <code>cost</code>, and a <code>count</code> such as{" "}
          <code>{"{from: 1, to: 4}"}</code>.
        </p>
        <button onClick={() => onExample("spares")}>Open an example that does</button>
      </div>
    );
  }

  const isSweep = view === "sweep";
  const settings = (facts?.settings ?? []).filter((setting) => setting.samples.length > 1).slice(0, mostSuggestions);
  return (
    <div class="prompt">
      <p>{isSweep ? "Name a value to vary, and list what it should be." : "Say what a design changes, or choose a second model."}</p>
      <div class="row">
        {settings.map(({ name, samples }) => {
          const values = isSweep ? samples.join(", ") : (samples.at(-1) ?? "");
          return (
            <button key={name} onClick={() => onFields({ [isSweep ? "Sweeps" : "Second"]: `${name}=${values}` })}>
              Try {name} = {values}
            </button>
          );
        })}
      </div>
    </div>
  );
}
