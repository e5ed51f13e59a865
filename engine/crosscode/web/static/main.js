// The member as it is edited, its place in the address, and the tools above the page.

import { all, ask, button, display, download, fromBase64, notify, one, packed, retry, toBase64, told, words } from "./common.js";
import { form, goTo, resolve, showForm, watchForm } from "./form.js";
import { update, watchResults } from "./results.js";
import { offerLayouts, startJob, takeFile, updateTable, watchTable } from "./table.js";

const PREFIX = "#member=";
const MEMBER_FILE = /\.(ya?ml|json)$/i;
let file = null; // its name and its text, as the form was made from them
let edits = new Map(); // by path, what has been typed since
let remembering;

const member = () => ({ ...file, edits: [...edits].map(([path, typed]) => [JSON.parse(path), typed]) });

/** Keeps the member after the # of the address, which a browser sends to no server. */
function remember(isNewPlace = false) {
  const { units, cautious } = display();
  const kept = toBase64(new TextEncoder().encode(JSON.stringify({ ...member(), units, cautious })));
  clearTimeout(remembering);
  try {
    history[isNewPlace ? "pushState" : "replaceState"](null, "", PREFIX + kept);
  } catch {
    remembering = setTimeout(remember, 1000); // Safari refuses an address that changes too often
  }
}

function changed() {
  if (!file) return;
  remember();
  update(member());
}

/** Shows an answer's faults above the page, or takes the last away. */
function tell(answer, again) {
  const anew = () => {
    notify();
    again();
  };
  notify(answer.faults?.map(told).join("\n"), retry(answer, anew));
}

/** Makes the form anew. Returns whether the member makes one, or null if that is not known. */
async function load(job, request, { isAnother = true, isNewPlace = true } = {}) {
  form.inert = true;
  const answer = await ask(job, request, "form");
  if (!answer) return null;
  form.inert = false;
  tell(answer, () => load(job, request, { isAnother, isNewPlace }));
  if (answer.faults) return answer.isWorthRetrying ? null : false;
  [file, edits] = [{ name: answer.name, source: answer.source }, new Map()];
  document.title = `${file.name} · Crosscode`;
  showForm(answer);
  if (isAnother) resolve({});
  remember(isNewPlace);
  update(member(), isAnother);
  return true;
}

function inAddress() {
  try {
    const kept = JSON.parse(new TextDecoder().decode(fromBase64(location.hash.slice(PREFIX.length))));
    return typeof kept.source === "string" && Array.isArray(kept.edits) ? kept : null;
  } catch {
    return null;
  }
}

async function loadAddress() {
  const [kept, hasMember, here] = [inAddress(), location.hash.startsWith(PREFIX), { isNewPlace: false }];
  if (kept) {
    if (all("#units option").some((option) => option.value === kept.units)) one("#units").value = kept.units;
    one("#cautious").checked = kept.cautious === true;
    // Two load cases of one name make no form, so the second try leaves their new names out.
    for (const typed of [kept.edits, kept.edits.filter((edit) => edit?.[0]?.[2] !== "")]) {
      if ((await load("form", { name: kept.name, source: kept.source, edits: typed }, here)) !== false) return;
    }
  }
  if ((await load("start", {}, { isNewPlace: hasMember })) && hasMember) notify(words.badAddress);
}

function showView(view) {
  document.body.dataset.view = view;
  for (const tab of all("nav button")) tab.setAttribute("aria-pressed", tab.dataset.view === view);
  if (view === "table") offerLayouts();
}

async function openFile(chosen) {
  if (chosen.size > Number(document.body.dataset.fileBytes)) return notify(words.largeMember);
  showView("member");
  await load("open", { file: await packed(chosen) });
}

/** Takes a lone YAML file for a member, and one beside a table or named so for its mapping. */
async function dropped(files) {
  const tables = files.filter((each) => !MEMBER_FILE.test(each.name)).sort((a, b) => b.size - a.size);
  const yaml = files.find((each) => MEMBER_FILE.test(each.name));
  if (!tables.length && !/mapping/i.test(yaml.name)) return openFile(yaml);
  showView("table");
  if (tables[0]) startJob(tables[0]);
  if (yaml) await takeFile("mapping", yaml);
  if (tables[1]) await takeFile("members", tables[1]);
  if (tables[0]) await takeFile("table", tables[0]);
}

async function save() {
  const answer = file && (await ask("save", member()));
  if (!answer) return;
  if (answer.faults) tell(answer, save);
  else download(file.name, answer.text);
}

async function fetchSheet(format) {
  if (!file) return;
  const name = `${file.name.replace(MEMBER_FILE, "")}.${format}`;
  notify();
  const answer = await ask("sheet", { ...member(), format });
  if (!answer) return;
  if (answer.faults) return tell(answer, () => fetchSheet(format));
  const hand = () => download(name, fromBase64(answer.content));
  hand();
  // A browser may hold back a download that comes long after the click.
  notify(words.sheetReady, [button(words.downloadAgain, hand)]);
}

function watchTools() {
  const on = (selector, type, handle) => all(selector).forEach((each) => each.addEventListener(type, () => handle(each)));
  on("nav button", "click", ({ dataset }) => showView(dataset.view));
  on("[data-example]", "click", ({ dataset }) => load("start", { example: dataset.example }));
  on("[data-format]", "click", ({ dataset }) => fetchSheet(dataset.format));
  on(".menu button", "click", (chosen) => one("summary", chosen.closest(".menu")).focus());
  on("#open", "click", () => one("#member-file").click());
  on("#member-file", "change", async (input) => {
    if (input.files.length) await openFile(input.files[0]);
    input.value = "";
  });
  on("#save", "click", save);
  on("#units, #cautious", "input", () => {
    changed();
    updateTable();
  });
  on("#lang", "input", (select) => location.assign(`/?lang=${select.value}${location.hash}`));
  on("#notice .close", "click", () => notify());
  on("dialog .top button", "click", () => one("dialog").close());
}

function watchWindow() {
  const closeMenus = (but) => all(".menu").forEach((menu) => menu !== but && (menu.open = false));
  addEventListener("hashchange", loadAddress);
  // Such as a dropped file that the browser cannot read.
  addEventListener("unhandledrejection", ({ reason }) => notify(`${words.failed} ${reason?.message ?? reason}`));
  addEventListener("click", ({ target }) => {
    closeMenus(target.closest("summary")?.parentElement);
    if (target === one("dialog")) target.close();
  });
  addEventListener("keydown", (event) => {
    if (event.key === "Escape") closeMenus();
    if (event.key === "s" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      save();
    }
  });
  addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    dropped([...event.dataTransfer.files]);
  });
}

watchForm({
  edit(path, typed) {
    edits.set(JSON.stringify(path), typed);
    changed();
  },
  async addCase() {
    if (await load("form", { ...member(), new_case: true }, { isAnother: false })) goTo(all(".case", form).at(-1));
  },
  async removeCase(name) {
    const request = member();
    request.edits.push([["loads", name], ""]);
    if (await load("form", request, { isAnother: false })) one("[data-do=add-case]", form).focus();
  },
});
watchResults();
watchTable();
watchTools();
watchWindow();
loadAddress();
