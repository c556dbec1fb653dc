import type { ComponentProps } from "preact";
import { AnswerView } from "../answer/AnswerView";
import { Tabs } from "../shell/Tabs";
import type { Facts, Fields, Question } from "../solver/protocol";
import { useAnswer } from "../solver/useAnswer";
import type { Desk } from "../work/useWork";
import { needsPrompt, Prompt } from "./Prompt";
import { QuestionForm } from "./QuestionForm";
import { questionOf } from "./questionOf";
import { viewNamed, views } from "./views";

type WayTo = ComponentProps<typeof AnswerView>["wayTo"];

/** The tabs, the fields of the one that is open, and its answer. */
export function AnswerPane({ desk, facts, wayTo }: { desk: Desk; facts?: Facts; wayTo: WayTo }) {
  const { work } = desk;
  const view = viewNamed(work.view);
  const question = questionOf(work);
  const onFields = (fields: Fields) => desk.change({ fields: { ...work.fields, ...fields } });
  return (
    <>
      <Tabs label="What to ask" tabs={views} current={view.key} panel="view" onChoose={(key) => desk.change({ view: key })} />
      <div id="view" class="view" role="tabpanel" aria-label={view.label} key={view.key}>
        <QuestionForm work={work} id={desk.id} facts={facts} onFields={onFields} />
        {needsPrompt(question, facts) ? (
          <Prompt question={question} facts={facts} onFields={onFields} onExample={desk.openExample} />
        ) : (
          <Solved question={question} wayTo={wayTo} />
        )}
      </div>
    </>
  );
}

function Solved({ question, wayTo }: { question: Question; wayTo: WayTo }) {
  return <AnswerView answer={useAnswer(question)} wayTo={wayTo} />;
}
