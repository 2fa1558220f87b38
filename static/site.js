// What every page gains from JavaScript. Each works without it.

/**
 * Drops an image that is missing or a one-pixel stand-in, which uncovers a typographic cover.
 * @param {EventTarget | null} image
 */
function dropIfBlank(image) {
  if (
    image instanceof HTMLImageElement &&
    image.matches(".cover img, .object img") &&
    image.complete &&
    image.naturalWidth < 2
  ) {
    image.remove();
  }
}

for (const type of ["load", "error"]) {
  document.addEventListener(type, (event) => dropIfBlank(event.target), true);
}
document.querySelectorAll(".cover img, .object img").forEach(dropIfBlank);

/** @typedef {{text: string, detail: string, kind: string, href: string}} Suggestion */
/** @typedef {{label: string, status: string, options: Suggestion[]}} Suggestions */

const PAUSE_MS = 120;
const FEWEST_LETTERS = 2;

/**
 * @param {string} name
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
function element(name, attributes, ...children) {
  const made = document.createElement(name);
  Object.entries(attributes).forEach(([key, value]) => made.setAttribute(key, value));
  made.append(...children);
  return made;
}

/** A search box that lists works, people and subjects as one types: an ARIA combobox. */
class Combobox {
  list = element("ul", { id: "suggestions", class: "suggestions", role: "listbox", hidden: "" });
  status = element("span", { class: "visually-hidden", role: "status" });
  /** @type {Suggestion[]} */
  options = [];
  active = -1;
  timer = 0;
  request = new AbortController();

  /**
   * @param {HTMLFormElement} form
   * @param {HTMLInputElement} input
   */
  constructor(form, input) {
    this.input = input;
    this.source = form.dataset.suggest ?? "";
    form.append(this.list, this.status);
    input.setAttribute("role", "combobox");
    input.setAttribute("aria-autocomplete", "list");
    input.setAttribute("aria-controls", this.list.id);
    this.close();
    input.addEventListener("input", () => this.askSoon());
    input.addEventListener("keydown", (event) => this.onKey(event));
    input.addEventListener("blur", () => this.close());
    form.addEventListener("submit", () => this.close());
    // A press on the list must not take the focus, which would close it before the click.
    this.list.addEventListener("mousedown", (event) => event.preventDefault());
  }

  askSoon() {
    this.cancel();
    this.select(-1);
    const typed = this.input.value.trim();
    // One ideograph or syllable block says as much as a word.
    if (typed.length >= FEWEST_LETTERS || /[\u3040-\ud7ff]/.test(typed)) {
      this.timer = setTimeout(() => this.ask(typed), PAUSE_MS);
    } else {
      this.close();
    }
  }

  /** @param {string} typed */
  async ask(typed) {
    const { signal } = (this.request = new AbortController());
    const query = new URLSearchParams({ q: typed, lang: document.documentElement.lang });
    try {
      const response = await fetch(`${this.source}?${query}`, { signal });
      if (response.ok) {
        this.show(await response.json());
      } else {
        this.close();
      }
    } catch {
      if (!signal.aborted) this.close();
    }
  }

  /** @param {Suggestions} answer */
  show({ label, status, options }) {
    this.options = options;
    this.list.setAttribute("aria-label", label);
    this.list.replaceChildren(...options.map((option, index) => this.row(option, index)));
    this.status.textContent = status;
    this.setOpen(options.length > 0);
  }

  /**
   * @param {Suggestion} option
   * @param {number} index
   */
  row({ text, detail, kind, href }, index) {
    const name = element(
      "span",
      {},
      element("b", { dir: "auto" }, text),
      " ",
      element("small", {}, detail),
    );
    const row = element(
      "li",
      { id: `suggestion-${index}`, role: "option" },
      name,
      " ",
      element("small", {}, kind),
    );
    row.addEventListener("click", () => this.follow(href));
    return row;
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (this.list.hidden) {
      if (step) this.askSoon();
      if (event.key === "Escape") this.cancel();
      return;
    }
    if (step) {
      // The ring has one place more than the list: the text that was typed.
      const places = this.options.length + 1;
      this.select(((this.active + 1 + step + places) % places) - 1);
    } else if (event.key === "Escape") {
      this.close();
    } else if (event.key === "Enter" && this.active >= 0) {
      this.follow(this.options[this.active].href);
    } else {
      return;
    }
    event.preventDefault();
  }

  /** @param {number} index */
  select(index) {
    this.active = index;
    [...this.list.children].forEach((row, i) =>
      row.setAttribute("aria-selected", `${i === index}`),
    );
    if (index < 0) {
      this.input.removeAttribute("aria-activedescendant");
    } else {
      this.input.setAttribute("aria-activedescendant", this.list.children[index].id);
      this.list.children[index].scrollIntoView({ block: "nearest" });
    }
  }

  /** @param {string} href */
  follow(href) {
    this.close();
    location.assign(href);
  }

  /** @param {boolean} open */
  setOpen(open) {
    this.list.hidden = !open;
    this.input.setAttribute("aria-expanded", `${open}`);
    this.select(-1);
  }

  cancel() {
    clearTimeout(this.timer);
    this.request.abort();
  }

  close() {
    this.cancel();
    this.setOpen(false);
  }
}

const form = document.querySelector("form[data-suggest]");
const input = form?.querySelector("input[name=q]");
if (form instanceof HTMLFormElement && input instanceof HTMLInputElement) {
  new Combobox(form, input);
}
