// The member's form: which fields are shown, what is typed in them, and their faults.

import { all, ask, button, element, notify, one, told, words } from "./common.js";

export const form = one("#form");
const CONTROLS = "input, select";
let resolved = {}; // choices that the last good member has without stating them, such as its shape
let ticked = []; // the codes, in the member's own order
let untouched = ""; // what the field in focus held before anything was typed in it
let onEdit = () => {};

const fields = (within = form) => all(".field", within);
const named = (name, within = form) => all("[data-field]", within).find((each) => each.dataset.field === name);
const typedIn = (field) => (field ? all(CONTROLS, field).map((each) => each.value.trim()).join("") : "");
const keyOf = (field) => JSON.parse(field.dataset.path).at(-1);

function choice(input, field) {
  const own = field.closest(".case") ?? form;
  const source = one(`[data-input="${input}"]`, own) ?? one(`[data-input="${input}"]`, form);
  return typedIn(source) || resolved[input];
}

function applies(field) {
  return Object.entries(JSON.parse(field.dataset.applies)).every(([input, allowed]) => {
    const chosen = choice(input, field)?.toLowerCase();
    return !chosen || allowed.some((word) => word.toLowerCase() === chosen);
  });
}

/** Reads a rule of rules/form.yaml: `always`, `with KEY`, `without KEY`, or with `KEY=VALUE`. */
function isEveryday(rule) {
  const [word, test] = rule.split(" ");
  if (!test) return word === "always";
  const [name, wanted] = test.split("=");
  const value = typedIn(named(name)).toLowerCase();
  return (wanted ? value === wanted : value !== "") === (word === "with");
}

/** Finds the fields of a key. One of the loads has a field in each load case, or in `forces`. */
function fieldsOf(key) {
  const [cases, last] = [all(".case", form), key.split(".").at(-1)];
  const ofLoads = cases.length ? cases : [named("forces")];
  const part = /^(loads|forces)\./.test(key) && cases.length ? null : named(key);
  const found = part ? [part] : ofLoads.flatMap((each) => fields(each)).filter((each) => keyOf(each) === last);
  if (found[0]?.matches(".field")) return found;
  const home = found[0] ?? homeOf(key) ?? form;
  const together = all(":scope > .lacking [data-settle]", home).flatMap((each) => fieldsOf(each.dataset.settle));
  return home.matches(".field") ? [home] : together.length ? together : fields(home);
}

/** Leads on from keys that are of no use apart to those still empty, in the form and by the verdict. */
function showLacking() {
  for (const field of all(".wanted", form)) field.classList.remove("wanted");
  for (const note of all(".lacking", form)) {
    const links = all("[data-settle]", note);
    for (const link of links) link.hidden = fieldsOf(link.dataset.settle).some(typedIn);
    const lacking = links.filter((link) => !link.hidden);
    note.hidden = [0, links.length].includes(lacking.length);
    for (const link of note.hidden ? [] : lacking) {
      for (const field of fieldsOf(link.dataset.settle)) field.classList.add("wanted");
    }
  }
  const [beside, notes] = [one("#lacking"), all(".lacking:not([hidden])", form)];
  const html = notes.map((note) => note.outerHTML).join("");
  if (beside.innerHTML !== html) beside.innerHTML = html;
}

/** Shows the everyday fields, and any that has a value or a fault: nothing stated is ever hidden. */
function arrange() {
  showLacking();
  const rules = new Map();
  const everyday = (rule) => rules.get(rule) ?? rules.set(rule, isEveryday(rule)).get(rule);
  const isOpen = (part) => part.closest(".group").classList.contains("open");
  for (const field of fields()) {
    const isNeeded = typedIn(field) || field.matches(".called, .wanted, .faulty, :focus-within");
    field.hidden = !(isNeeded || ((isOpen(field) || everyday(field.dataset.shown)) && applies(field)));
  }
  for (const warning of all(".warning", form)) {
    warning.hidden = !(everyday(warning.dataset.shown) && typedIn(warning.closest(".field")));
  }
  const material = choice("material", form);
  for (const label of all(".codes label", form)) {
    const suits = !material || ["", material].includes(label.dataset.material);
    const isUsual = suits && "usual" in label.dataset;
    label.hidden = !(label.matches(":focus-within") || one("input", label).checked || isOpen(label) || isUsual);
  }
}

export function showForm(answer) {
  form.innerHTML = answer.html;
  ticked = answer.ticked;
  arrange();
}

/** Takes what the member turned out to mean. A word such as `current` follows its material. */
export function resolve(choices, codes = ticked) {
  [resolved, ticked] = [choices, codes];
  for (const box of all(".codes input", form)) box.checked = ticked.includes(box.value);
  arrange();
}

function valueOf(field) {
  if (!one(".rows", field)) return one(CONTROLS, field).value;
  const cells = (row) => all("input", row).map((cell) => [cell.dataset.column, cell.value]);
  return all(".row", field).map((row) => Object.fromEntries(cells(row)));
}

function edited(field) {
  field.classList.add("retyped");
  onEdit(JSON.parse(field.dataset.path), valueOf(field));
  arrange();
}

function put(values) {
  for (const [field, value] of values) {
    one(CONTROLS, field).value = value;
    edited(field);
  }
}

const stated = (geometry) => all(`[data-geometry=${geometry}]`, form).filter(typedIn);

/** Puts a section in the place of the one that the form has, its dimensions included. */
export function takeSection(name) {
  put([...[...stated("size"), ...stated("property")].map((each) => [each, ""]), [named("section.name"), name]]);
  one("input", named("section.name")).focus({ preventScroll: true }); // as the list is drawn anew
}

/** Clears the stated properties when the section changes, or they would pass a thinner one. */
function dropOldProperties(field) {
  const isName = field === named("section.name") && !typedIn(named("section.shape"));
  const old = stated("property").map((each) => [each, typedIn(each)]);
  if (!(isName || field.dataset.geometry === "size") || [typedIn(field), ""].includes(untouched) || !old.length) return;
  put(old.map(([each]) => [each, ""]));
  const putBack = () => {
    put(old.filter(([each]) => !typedIn(each)));
    notify();
  };
  notify(`${words.cleared} ${old.map(([each]) => keyOf(each)).join(", ")}`, [button(words.putBack, putBack)]);
}

/** Finds the field or group that a key lies in. A text alone under a block is its first field. */
function homeOf(key) {
  const isIn = (name) => name && (key === name || key.startsWith(`${name}.`) || key.startsWith(`${name}[`));
  const homes = all("[data-field]", form).filter((each) => isIn(each.dataset.field));
  const home = homes.sort((a, b) => b.dataset.field.length - a.dataset.field.length)[0];
  const short = { section: "section.name", material: "material.grade" }[key];
  const given = short ? fields(home).filter(typedIn) : [];
  return short && home.matches(".group") && given.every((each) => each === named(short)) ? named(short) : home;
}

export function goTo(part) {
  if (part.matches(".field")) part.classList.add("called");
  arrange();
  if (one(".rows", part) && part.matches(".field") && !one(".row", part)) addRow(part);
  const usable = all(CONTROLS, part).find((each) => each.offsetParent) ?? one("button", part);
  usable?.focus({ preventScroll: true });
  part.scrollIntoView({ block: "center" });
}

/** Shows every field that can settle a condition, and goes to the first that is empty. */
export function settle(key) {
  const found = fieldsOf(key).filter(applies);
  const open = found.filter((each) => !typedIn(each));
  for (const field of open) field.classList.add("called");
  if (found.length) goTo(open[0] ?? found[0]);
}

/** Greys the faults until the next answer. Those of a field that was typed in are hidden at once. */
export function outdateFaults() {
  document.body.classList.add("rechecking");
}

/** Puts each fault beside its field, and lists them all by the results, with any buttons. */
export function showFaults(faults, buttons = []) {
  document.body.classList.remove("rechecking");
  for (const note of all(".fault", form)) note.remove();
  for (const part of all(".faulty, .retyped", form)) part.classList.remove("faulty", "retyped");
  for (const control of all("[aria-invalid]", form)) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
  const items = faults.map((fault, number) => {
    const [home, item] = [homeOf(fault.field), element("li")];
    if (!home) return element("li", told(fault));
    const isExact = home.dataset.field === fault.field || home.dataset.field.startsWith(`${fault.field}.`);
    const note = element("p", isExact ? fault.cause : told(fault), { className: "fault", id: `fault-${number}` });
    for (const key of fault.needs ?? []) note.append(" ", button(`${words.goTo} ${key}`, () => settle(key), "link"));
    home.classList.add("faulty");
    if (home.matches(".field")) {
      home.append(note);
      for (const control of all(CONTROLS, home)) {
        control.setAttribute("aria-invalid", true);
        control.setAttribute("aria-describedby", note.id);
      }
    } else {
      one(".head", home).after(note);
    }
    item.append(button(told(fault), () => goTo(home), "link"));
    return item;
  });
  one("#faults ul").replaceChildren(...items);
  items.at(-1)?.append(" ", ...buttons);
  one("#faults").hidden = !faults.length;
  arrange();
}

function addRow(field) {
  one(".rows", field).append(one("template", field).content.cloneNode(true));
  one(".row:last-child input", field).focus();
}

async function completeSections() {
  const list = one("#section-names");
  if (list.children.length) return;
  const answer = await ask("sections", {});
  // A browser matches the label too, so IPE300 finds IPE 300.
  const option = (name) => element("option", name.includes(" ") ? name.replaceAll(" ", "") : "", { value: name });
  if (answer?.names) list.replaceChildren(...answer.names.map(option));
}

/** Starts to listen. `edit` takes a path and what was typed; the other two remake the form. */
export function watchForm({ edit, addCase, removeCase }) {
  onEdit = edit;
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("focusin", ({ target }) => {
    untouched = typedIn(target.closest(".field"));
    if (target.list?.id === "section-names") completeSections();
  });
  form.addEventListener("input", ({ target }) => {
    if (target.matches(".codes input")) {
      ticked = [...ticked.filter((word) => word !== target.value), ...(target.checked ? [target.value] : [])];
      edit(["codes"], ticked);
    } else if (target.matches(".case-name")) {
      edit(["loads", target.closest(".case").dataset.case, ""], target.value);
    } else {
      edited(target.closest(".field"));
      dropOldProperties(target.closest(".field"));
    }
  });
  form.addEventListener("click", ({ target }) => {
    const pressed = target.closest("[data-do], [data-settle]");
    const [field, group] = [pressed?.closest(".field"), pressed?.closest(".group")];
    if (pressed?.dataset.settle) return settle(pressed.dataset.settle);
    switch (pressed?.dataset.do) {
      case "more":
        pressed.setAttribute("aria-expanded", group.classList.toggle("open"));
        return arrange();
      case "add-row":
        return addRow(field);
      case "remove-row":
        one("[data-do=add-row]", field).focus();
        pressed.closest(".row").remove();
        return edited(field);
      case "add-case":
        return addCase();
      case "remove-case":
        return removeCase(group.dataset.case);
    }
  });
}
