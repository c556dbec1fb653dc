// Looks up what the library worked out for each position of the sliders. There is no mathematics here.
"use strict";
const { greatestPartner, pushed, bindings } = JSON.parse(document.getElementById("positions").textContent);
const [alpha, beta, time, reason] = ["alpha", "beta", "time", "pushed"].map(id => document.getElementById(id));

function show() {
  const at = { alpha: +alpha.value, beta: +beta.value, time: +(time?.value ?? 0) };
  at.cut = at.alpha * greatestPartner.length + at.beta;
  for (const { selector, attribute, slider, values, index } of bindings) {
    const value = values[index[at[slider]]];
    for (const element of document.querySelectorAll(selector)) {
      if (attribute === "text") element.textContent = value;
      else element.setAttribute(attribute, value);
    }
  }
  for (const element of document.querySelectorAll("[data-time]")) element.hidden = +element.dataset.time !== at.time;
}

for (const [moved, other] of [[alpha, beta], [beta, alpha]]) {
  moved.addEventListener("input", () => {
    const pushes = +other.value > greatestPartner[moved.value];
    if (pushes) other.value = greatestPartner[moved.value];
    reason.textContent = pushes ? pushed[other.id] : "";
    show();
  });
}
time?.addEventListener("input", show);
