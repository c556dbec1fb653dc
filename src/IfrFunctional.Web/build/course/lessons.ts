// Reads docs/course. The solutions of the problem sets are in a folder of their own, which stays out of the page.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Block, Exercise, Lesson } from "../../page/course/lessons";
import type { Work } from "../../page/work/work";
import { modelAt, workOf } from "./commands";
import { courseFolder, htmlOf, idOf } from "./prose";

const [model, commands] = [/<!-- file: \S+\.yaml -->\n```yaml\n.*?\n```/s, /```console\n.*?\n```/s];
const exercises = /(?<=## Exercises\n.*?)^1\. .*?Answers<\/summary>.*?<\/details>/ms;

/** The contents come first. */
export function course(): Lesson[] {
  const files = readdirSync(courseFolder).filter((name) => name.endsWith(".md") && name !== "README.md");
  return ["README.md", ...files.sort()].map((file) => {
    const text = readFileSync(join(courseFolder, file), "utf8");
    return { id: idOf(file), title: /^# (.*)/.exec(text)?.[1] ?? file, blocks: lessonBlocks(text) };
  });
}

function lessonBlocks(text: string): Block[] {
  const [found] = exercises.exec(text) ?? [];
  if (found === undefined) return blocksOf(text);
  const [before = "", after = ""] = text.split(found);
  return [...blocksOf(before), { kind: "exercises", exercises: exercisesOf(found) }, ...blocksOf(after)];
}

function blocksOf(text: string): Block[] {
  const stretches = text.split(new RegExp(`(${model.source}|${commands.source})`, "s")).filter((stretch) => stretch.trim() !== "");
  const asked = stretches.filter((stretch) => commands.test(stretch)).flatMap(commandsOf);
  return stretches.flatMap((stretch): Block[] => {
    if (commands.test(stretch)) return commandsOf(stretch);
    if (!model.test(stretch)) return [{ kind: "html", html: htmlOf(stretch) }];
    return [{ kind: "model", work: firstAsked(/file: (\S+)/.exec(stretch)?.[1] ?? "", asked) }];
  });
}

/** A model in the text is asked what the lesson first asks of it. */
function firstAsked(path: string, asked: { work?: Work }[]): Work {
  return asked.find(({ work }) => work?.name === basename(path))?.work ?? modelAt(path);
}

function commandsOf(fence: string): (Block & { kind: "command" })[] {
  const [, ...runs] = fence.replace(/\n```$/, "").split(/^\$ /m);
  return runs.map((run) => {
    const [line = "", ...output] = run.trimEnd().split("\n");
    return { kind: "command", line, output: output.join("\n"), work: workOf(line) };
  });
}

const itemsOf = (list: string) =>
  list
    .replace("</details>", "")
    .split(/^\d\. /m)
    .slice(1)
    .map((item) => item.replace(/^ {3}/gm, ""));

/** A question names what it asks for in a comment, and its answer gives those results in bold, in the same order. */
function exercisesOf(text: string): Exercise[] {
  const [questions = [], hints = [], answers = []] = text.split(/<details>.*/).map(itemsOf);
  return questions.map((question, i) => {
    const [hint = "", answer = ""] = [hints[i], answers[i]];
    const labels = /<!-- ask: (.*) -->/.exec(question)?.[1]?.split("; ") ?? [];
    const results = [...answer.matchAll(/\*\*([^*]+)\*\*/g)].map(([, result = ""]) => numbersIn(result));
    const asked = labels.map((label, place) => ({ label, values: results[place] ?? [] }));
    return { question: htmlOf(question), hint: htmlOf(hint), asked, answer: blocksOf(answer) };
  });
}

const numbersIn = (text: string) => (text.replaceAll("−", "-").match(/-?\d+(\.\d+)?(e-?\d+)?/g) ?? []).map(Number);
