// A table that was dropped on the page: its files, its options, and its results by member and code.

import { abandon, all, ask, clear, display, element, explain, fill, notify, one, outdate, packed, words } from "./common.js";

const PAGE = 200; // rows that are shown at a time
const TYPING = 500;
const GRAVITY = { idle: -1, pass: 0, conditional: 0, open: 1, fail: 2 };
const [form, panel] = [one("#table-form"), one("#table")];
const files = {};
const sizes = {};
let timer;

// A cell is its text, its tone, its utilization and a detail. No verdict is graver than any pass.
const graver = (a, b) => GRAVITY[a[1]] - GRAVITY[b[1]] || (a[2] ?? 1e99) - (b[2] ?? 1e99);
const byName = new Intl.Collator(undefined, { numeric: true }).compare;

/** Finds a member's gravest result, among the codes that judged any member. A condition counts. */
function worstFinder(rows) {
  const hasJudged = (at) => rows.some(([, cells]) => !["open", "idle"].includes(cells[at][1]));
  const columns = [...(rows[0]?.[1].keys() ?? [])];
  const counted = columns.some(hasJudged) ? columns.filter(hasJudged) : columns;
  const gravest = (cells) => cells.reduce((a, b) => (graver(b, a) > 0 ? b : a));
  return (cells) => {
    const among = counted.map((at) => cells[at]);
    const [worst, conditional] = [gravest(among), among.filter((cell) => cell[1] === "conditional")];
    return worst[1] === "pass" && conditional.length ? gravest(conditional) : worst;
  };
}

export function updateTable(delay = 0) {
  clearTimeout(timer);
  abandon("table");
  if (!files.table) return;
  if (panel.dataset.state === "empty" || one(".body > .fault", panel)) clear(panel, words.working);
  outdate(panel, "pending");
  timer = setTimeout(check, delay);
}

async function check() {
  const data = new FormData(form);
  const request = { files: { ...files }, options: Object.fromEntries(data), codes: data.getAll("codes"), ...display() };
  const answer = await ask("table", request);
  if (!answer) return;
  fill(panel, answer, () => updateTable());
  if (!answer.faults) showGrid(answer, request);
}

function showGrid({ title, codes, rows, html }, request) {
  const body = one(".body", panel);
  body.replaceChildren(one("#grid").content.cloneNode(true));
  one("h2", body).textContent = title;
  one(".summary", body).innerHTML = html;
  const [search, further] = [one("input", body), one(".further", body)];
  const worstOf = worstFinder(rows);
  const orders = [
    [words.member, (a, b) => byName(a[0], b[0])],
    [words.worst, (a, b) => graver(worstOf(a[1]), worstOf(b[1]))],
    ...codes.map(([, name], at) => [name, (a, b) => graver(a[1][at], b[1][at])]),
  ];
  let count = PAGE;

  function cellOf(member, cells, at) {
    const [text, tone, , detail] = cells[at];
    const [cell, button] = [element("td"), element("button", "", { type: "button" })];
    cell.dataset.tone = tone;
    button.append(element("span", text, { className: "badge" }), element("small", detail, { title: detail }));
    button.onclick = () => explain("explain-row", { ...request, member, code: codes[at][0] }, panel.dataset.state !== "current");
    cell.append(button);
    return cell;
  }

  function draw() {
    const found = rows.filter(([name]) => name.toLowerCase().includes(search.value.trim().toLowerCase()));
    const lines = found.slice(0, count).map(([member, cells]) => {
      const line = element("tr");
      const columns = [cells.indexOf(worstOf(cells)), ...cells.keys()];
      line.append(element("th", member, { scope: "row" }), ...columns.map((at) => cellOf(member, cells, at)));
      return line;
    });
    one(".grid tbody", body).replaceChildren(...lines);
    further.hidden = found.length <= count;
  }

  const headers = orders.map(([name, order], at) => {
    const header = element("th", "", { scope: "col" });
    header.append(element("button", name, { type: "button" }));
    header.onclick = () => {
      const now = header.getAttribute("aria-sort");
      const descends = now ? now === "ascending" : at > 0;
      for (const other of headers) other.removeAttribute("aria-sort");
      header.setAttribute("aria-sort", descends ? "descending" : "ascending");
      rows.sort((a, b) => (descends ? order(b, a) : order(a, b)));
      draw();
    };
    return header;
  });
  one(".grid thead tr", body).append(...headers);
  search.oninput = draw;
  further.onclick = () => {
    count += PAGE;
    draw();
  };
  headers[1].click();
}

/** Drops the files that went with a table of another name, lest their settings reach this one. */
export function startJob(table) {
  if (!files.table || files.table.name === table.name) return;
  for (const role of Object.keys(files)) takeFile(role, null);
}

/** Takes a file as the `table`, its `members` or its `mapping`. Without a file, it drops that one. */
export async function takeFile(role, file) {
  const total = Object.values({ ...sizes, [role]: file?.size ?? 0 }).reduce((a, b) => a + b);
  if (total > Number(document.body.dataset.uploadBytes)) return notify(words.largeTable);
  notify();
  sizes[role] = file?.size ?? 0;
  if (file) files[role] = await packed(file);
  else delete files[role];
  const upload = one(`[data-role=${role}]`, form);
  one("span", upload).textContent = file?.name ?? "";
  one(".remove", upload).hidden = !file;
  if (role === "table") clear(panel);
  updateTable();
}

export async function offerLayouts() {
  const select = form.elements.layout;
  const answer = select.length === 1 && (await ask("layouts", {}));
  select.append(...(answer?.names ?? []).map((name) => element("option", name)));
}

export function watchTable() {
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => target.name && updateTable(target.matches("textarea") ? TYPING : 0));
  for (const upload of all(".upload", form)) {
    const [input, { role }] = [one("input", upload), upload.dataset];
    one(".choose", upload).onclick = () => input.click();
    one(".remove", upload).onclick = () => takeFile(role, null);
    input.onchange = async () => {
      if (input.files.length && role === "table") startJob(input.files[0]);
      if (input.files.length) await takeFile(role, input.files[0]);
      input.value = "";
    };
  }
}
