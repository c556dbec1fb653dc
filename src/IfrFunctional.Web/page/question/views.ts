import type fields from "./fields.json";

export type FieldName = keyof typeof fields;

export const formats = {
  xlsx: { label: "Excel", extension: "xlsx" },
  csv: { label: "CSV", extension: "csv" },
  json: { label: "JSON", extension: "json" },
  markdown: { label: "Markdown", extension: "md" },
  latex: { label: "LaTeX", extension: "tex" },
  table: { label: "Text", extension: "txt" },
};

export interface View {
  key: string;
  label: string;
  purpose?: string;
  /** The fields that are always in sight. */
  main: FieldName[];
  /** Those under "More", beside the ones that every view has. */
  more: FieldName[];
  formats: (keyof typeof formats)[];
}

const all: View["formats"] = ["xlsx", "csv", "json", "markdown", "latex", "table"];
const lives: FieldName[] = ["Between", "LifeAt", "Age"];

export const views: [View, ...View[]] = [
  {
    key: "answer",
    label: "Answer",
    main: ["Times", "Measure", "Target", "AtMost"],
    more: ["Cut", "Grades", "Levels", ...lives, "Instant", "Rigorous", "Summaries", "Given", "GivenNot"],
    formats: all,
  },
  {
    key: "importance",
    label: "Importance",
    purpose: "Which unit matters most, which input to improve, and which to measure better.",
    main: ["Times", "Measure"],
    more: ["Cut", "Rows", "CutSets", ...lives, "Instant"],
    formats: all,
  },
  {
    key: "diagnose",
    label: "Diagnose",
    purpose: "What has probably failed, and what to inspect next. With no evidence, the system is taken to have failed.",
    main: ["Given", "GivenNot", "Times"],
    more: ["Cut", "Rows"],
    formats: all,
  },
  {
    key: "design",
    label: "Design",
    purpose: "The cheapest design that is sure to meet a target, or the best that a budget buys.",
    main: ["Times", "Measure", "Target", "AtMost", "Budget"],
    more: ["Cut", "ByNominal", ...lives],
    formats: all,
  },
  {
    key: "compare",
    label: "Compare",
    purpose: "Which of two designs is better, and whether that holds for every value of the inputs.",
    main: ["First", "Second", "Times", "Measure"],
    more: ["Cut", ...lives],
    formats: all,
  },
  {
    key: "sweep",
    label: "Sweep",
    purpose: "How the answer changes with one value.",
    main: ["Sweeps", "Times", "Measure", "Target", "AtMost"],
    more: ["Cut", ...lives, "Instant", "Given", "GivenNot"],
    formats: all,
  },
  {
    key: "explain",
    label: "Explain",
    purpose: "One cut worked out step by step, as on a blackboard.",
    main: ["Times", "Measure", "Cut", "Methods", "Claimed"],
    more: ["Between", "LifeAt", "Draws", "Seed"],
    formats: ["markdown", "latex", "table"],
  },
  { key: "inputs", label: "Inputs", purpose: "What the model holds, and how each value was read.", main: [], more: [], formats: ["table"] },
  { key: "report", label: "Report", main: ["Times"], more: [], formats: [] },
];

export const viewNamed = (key: string) => views.find((view) => view.key === key) ?? views[0];
