// Enhances results and search forms: a filter dialog on phones, tidy addresses, a live list.

const PAUSE_MS = 200;
const narrow = matchMedia("(width < 56rem)");

/**
 * Moves the filters into a modal dialog while it is open, and back when it closes.
 * @param {HTMLElement} filters
 * @param {HTMLElement} opener
 */
function offerDialog(filters, opener) {
  const dialog = document.createElement("dialog");
  dialog.className = "filter-dialog";
  dialog.setAttribute("aria-labelledby", "filters-title");
  filters.after(dialog);
  const describe = () => opener.setAttribute("aria-haspopup", narrow.matches ? "dialog" : "false");
  describe();
  opener.addEventListener("click", (event) => {
    if (!narrow.matches) return;
    event.preventDefault();
    dialog.append(filters);
    dialog.showModal();
    filters.querySelector("button")?.focus();
  });
  dialog.addEventListener("close", () => {
    dialog.before(filters);
    opener.focus();
  });
  dialog.addEventListener("click", (event) => event.target === dialog && dialog.close());
  dialog.addEventListener("keydown", (event) => keepFocusIn(dialog, event));
  filters.querySelector("button")?.addEventListener("click", () => dialog.close());
  addEventListener("pagehide", () => dialog.close());
  narrow.addEventListener("change", () => {
    dialog.close();
    describe();
  });
}

/**
 * A modal dialog lets Tab leave for the browser's own controls; this turns it round instead.
 * @param {HTMLDialogElement} dialog
 * @param {KeyboardEvent} event
 */
function keepFocusIn(dialog, event) {
  const stops = [...dialog.querySelectorAll("a, button")];
  const [edge, other] = event.shiftKey ? [stops[0], stops.at(-1)] : [stops.at(-1), stops[0]];
  if (event.key === "Tab" && document.activeElement === edge && other instanceof HTMLElement) {
    event.preventDefault();
    other.focus();
  }
}

/** @param {HTMLDetailsElement} menu */
function closeWhenLeft(menu) {
  for (const type of ["click", "focusin"]) {
    document.addEventListener(type, ({ target }) => {
      if (target instanceof Node && !menu.contains(target)) menu.open = false;
    });
  }
  addEventListener("pagehide", () => (menu.open = false));
  menu.addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      menu.open = false;
      menu.querySelector("summary")?.focus();
    }
  });
}

/** @param {FormDataEvent} event */
function dropBlanks({ formData }) {
  for (const name of new Set(formData.keys())) {
    const values = formData.getAll(name).filter((value) => value !== "");
    formData.delete(name);
    values.forEach((value) => formData.append(name, value));
  }
}

/**
 * Narrows a list as one types, by fetching the page that the form would lead to.
 * @param {HTMLFormElement} form
 * @param {string} id
 */
function updateWhileTyping(form, id) {
  let timer = 0;
  let request = new AbortController();
  async function update() {
    const fields = [...new FormData(form)].map(([name, value]) => [name, String(value)]);
    const address = `${form.action}?${new URLSearchParams(fields)}`;
    const response = await fetch(address, { signal: request.signal });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    if (!response.ok) return;
    for (const part of [id, `${id}-status`]) {
      document
        .getElementById(part)
        ?.replaceChildren(...(page.getElementById(part)?.childNodes ?? []));
    }
    history.replaceState(null, "", address);
  }
  form.addEventListener("input", () => {
    clearTimeout(timer);
    request.abort();
    request = new AbortController();
    // After a failure the list stays as it was, and the button still works.
    timer = setTimeout(() => update().catch(() => {}), PAUSE_MS);
  });
}

const filters = document.getElementById("filters");
const opener = document.querySelector(".skip-to-filters");
if (filters && opener instanceof HTMLElement) offerDialog(filters, opener);

const menu = document.querySelector(".menu");
if (menu instanceof HTMLDetailsElement) closeWhenLeft(menu);

for (const form of document.forms) {
  form.addEventListener("formdata", dropBlanks);
  if (form.dataset.updates) updateWhileTyping(form, form.dataset.updates);
}
