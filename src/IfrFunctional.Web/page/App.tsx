import { useState } from "preact/hooks";
import { Course, usePlace } from "./course/Course";
import { useWork } from "./work/useWork";
import { Workbench } from "./Workbench";

/** The workbench or the course. The open work is held here, so that a visit to the course never loses it. */
export function App() {
  const [notice, setNotice] = useState("");
  const desk = useWork(setNotice);
  const place = usePlace();
  return place ? <Course place={place} /> : <Workbench desk={desk} notice={notice} setNotice={setNotice} />;
}
