// Runs in a report's page, and lists what a reader would stumble over.
(() => {
  const faults = [];
  const shown = selector => [...document.querySelectorAll(selector)].filter(element => element.checkVisibility());

  if (document.documentElement.scrollWidth > innerWidth) faults.push("the page scrolls sideways");
  for (const box of shown(".wide:has(table)"))
    if (box.scrollWidth > box.clientWidth) faults.push(`the table '${box.ariaLabel}' is cut off`);

  for (const box of shown(".diagram[aria-label='Event trees']"))
    if (box.scrollWidth > box.clientWidth) faults.push("an event tree is cut off");

  // 10 px is 7.5 pt.
  for (const text of shown("svg text")) {
    const { a, b } = text.getScreenCTM();
    const size = parseFloat(getComputedStyle(text).fontSize) * Math.hypot(a, b);
    if (size < 10) faults.push(`'${text.textContent}' is drawn at ${size} px`);
  }
  if (shown("[fill-opacity], [opacity]").length) faults.push("a colour blends, so it is not the legend's");

  const walker = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) if (walker.currentNode.parentElement.checkVisibility()) texts.push(walker.currentNode);

  for (const node of texts.filter(node => !node.parentElement.closest("svg, .hash"))) {
    for (const number of node.data.matchAll(/(1 - )?\d[\d.,]*\d(e-?\d+)?%?|\de-?\d+/g)) {
      const range = new Range();
      range.setStart(node, number.index);
      range.setEnd(node, number.index + number[0].length);
      const pieces = [...range.getClientRects()];
      if (new Set(pieces.map(piece => piece.top)).size > 1) faults.push(`${number[0]} is broken across lines`);
      if (pieces.some(piece => piece.right > innerWidth)) faults.push(`${number[0]} is cut off`);
    }
  }

  for (const term of ["nominal", "support", "α", "β", "δ", "MTTF", "RAW"]) {
    const first = texts.find(node => node.data.includes(term));
    const next = first && shown(".terms").find(box => first.compareDocumentPosition(box) & (Node.DOCUMENT_POSITION_FOLLOWING | Node.DOCUMENT_POSITION_CONTAINS));
    if (first && ![...next?.querySelectorAll("dt") ?? []].some(name => name.textContent.startsWith(term)))
      faults.push(`'${term}' is not explained where it first appears`);
  }
  return faults;
})()
