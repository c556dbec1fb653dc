import { render } from "preact";
import { Workbench } from "./Workbench";

const app = document.getElementById("app");
if (app) {
  app.replaceChildren();
  render(<Workbench />, app);
}
