import { GroupForm } from "./GroupForm";
import { definedNames, dialectOf } from "./model";
import { nodeAt } from "./nodes";
import { Choice } from "../shell/Choice";
import type { Session } from "./session";
import { ValueField } from "./ValueField";
import { valuePaths } from "./values";

/** The top of the model, and what belongs to no one part. */
export function WholeForm({ session }: { session: Session }) {
  const whole = [dialectOf(session.model).whole];
  const names = definedNames(session.model).map((name) => ({ key: name, label: name }));
  const frequencies = valuePaths(session.model, ["event-trees"]).filter((path) => path[2] === "frequency");
  return (
    <>
      {nodeAt(session.model, whole) !== undefined && <GroupForm session={session} path={whole} />}
      <Choice
        label="Go to a part"
        value=""
        options={[{ key: "", label: "Choose…" }, ...names]}
        onChoose={(name) => session.select({ name })}
      />
      <ValueField session={session} path={["name"]} label="Title" />
      <div class="row">
        <ValueField session={session} path={["times"]} label="Times" />
        <ValueField session={session} path={["time-unit"]} label="Unit of time" />
      </div>
      {[...valuePaths(session.model, ["parameters"]), ...frequencies].map((path) => (
        <ValueField key={JSON.stringify(path)} session={session} path={path} label={path.slice(1).join(": ") || "parameters"} />
      ))}
    </>
  );
}
