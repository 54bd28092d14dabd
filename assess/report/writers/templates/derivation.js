"use strict";
// Only symbols and formulas are markup. Everything that a user may have typed goes in as text.
const data = JSON.parse(document.getElementById("trace").textContent);
const specimens = new Map(data.specimens.map(([id, lines, curves]) => [id, { lines, curves }]));
const dialog = document.querySelector("dialog");
const FIELDS = ["symbol", "formula", "numbers", "value", "of", "level", "clause", "meaning", "source"];

function quantity(number) {
  const row = data.quantities[number];
  return { ...Object.fromEntries(FIELDS.map((field, i) => [field, data.texts[row[i]]])), inputs: row[FIELDS.length] };
}

function element(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

function markup(html) {
  return Object.assign(document.createElement("span"), { innerHTML: html });
}

function link(path, ...children) {
  return Object.assign(element("button", "", ...children), { onclick: () => open(path) });
}

function list(numbers, path) {
  const rows = numbers.map((number) => {
    const q = quantity(number);
    return element("tr", "",
      element("td", "l", link([...path, [number]], markup(q.symbol))), element("td", "r", q.value),
      element("td", "w", q.of), element("td", "w", q.meaning));
  });
  return element("table", "wide", ...rows);
}

function specimen(id) {
  const { lines, curves } = specimens.get(id);
  const figures = curves.map(([figure, curve]) => {
    const copy = document.getElementById(`figure-${figure}`).cloneNode(true);
    copy.removeAttribute("id");
    for (const line of copy.querySelectorAll("[data-curve]")) line.classList.toggle("other", line.dataset.curve != curve);
    return copy;
  });
  return element("section", "specimen", element("h3", "", `Specimen ${id}`),
    ...lines.map((line) => element("p", "small", line)), ...figures);
}

function step(path) {
  const numbers = path.at(-1);
  const q = quantity(numbers[0]);
  if (numbers.length > 1) {
    return [element("h2", "", markup(q.symbol)), element("p", "", "This cell stands for several values:"), list(numbers, path)];
  }
  const parts = [
    element("h2", "", markup(q.symbol), ` = ${q.value}`),
    element("p", "small", q.of),
    element("p", "", q.meaning, q.clause && ` (${q.clause})`, q.source && `. From ${q.source}`, "."),
  ];
  if (q.formula) {
    parts.push(element("div", "formula", element("p", "", markup(`${q.symbol} = ${q.formula}`)),
      element("p", "", markup(`= ${q.numbers}`), ` = ${q.value}`)));
  }
  if (q.inputs.length) parts.push(element("h3", "", "It rests on"), list(q.inputs, path));
  const id = q.level === "creep" ? q.of.replace(/, \d+ years$/, "") : q.level === "specimen" ? q.of : null;
  if (specimens.has(id)) parts.push(specimen(id));
  return parts;
}

function open(path) {
  const crumbs = path.map((numbers, i) => link(path.slice(0, i + 1), markup(quantity(numbers[0]).symbol)));
  document.getElementById("path").replaceChildren(...crumbs);
  document.getElementById("step").replaceChildren(...step(path));
  if (!dialog.open) dialog.showModal();
  dialog.scrollTop = 0;
}

document.addEventListener("click", (event) => {
  const value = event.target.closest("[data-q]");
  const isOutside = event.target === dialog && event.clientX < dialog.getBoundingClientRect().left;
  if (value) open([value.dataset.q.split(" ").map(Number)]);
  else if (event.target.id === "close" || isOutside) dialog.close();
});
