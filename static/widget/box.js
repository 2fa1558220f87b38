import { changed } from "./api.js";
import { dotted, fill, h } from "./dom.js";

const PAUSE = 150;

/** A search box that suggests as the reader types: a combobox, as ARIA describes it. */
export class Box {
  #timer = 0;
  #asking = new AbortController();
  #active = -1;
  #status = h("span", { class: "unseen", role: "status" });

  /** @type {HTMLAnchorElement[]} */
  #links = [];

  /**
   * @param {import("./widget.js").Widget} widget
   * @param {(words: string) => void} search
   */
  constructor(widget, search) {
    const { words } = widget;
    const label = words.text("search.label");
    this.widget = widget;
    this.list = h("ul", {
      id: "suggestions",
      role: "listbox",
      "aria-label": words.text("widget.suggestions"),
      hidden: "",
    });
    this.input = h("input", {
      type: "search",
      dir: "auto",
      autocomplete: "off",
      spellcheck: "false",
      maxlength: 2000,
      "aria-label": label,
      placeholder: words.text("search.placeholder"),
      value: widget.scope().get("q") ?? "",
    });
    this.form = h(
      "form",
      { role: "search", "aria-label": label },
      this.input,
      h("button", {}, words.text("search.button")),
      this.list,
      this.#status,
    );
    // The form itself is never sent, which a host's form-action policy could forbid.
    this.form.onsubmit = (event) => {
      event.preventDefault();
      const chosen = this.#links[this.#active];
      this.#close();
      if (chosen) chosen.click();
      else search(this.input.value.trim());
    };
    if (!widget.hasAttribute("no-suggestions")) this.#listen();
  }

  #listen() {
    const { input } = this;
    Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
    input.setAttribute("aria-controls", this.list.id);
    input.onblur = () => this.#close();
    input.addEventListener("keydown", (event) => this.#key(event));
    input.oninput = () => {
      this.#stop();
      this.#move(-1);
      if (input.value.trim()) this.#timer = setTimeout(() => this.#suggest(), PAUSE);
      else this.#close();
    };
    this.list.onmousedown = (event) => event.preventDefault();
  }

  async #suggest() {
    const { widget } = this;
    const scope = changed(widget.scope(), { q: this.input.value });
    /** @type {{works: import("./api.js").Work[], agents: import("./api.js").Entity[], subjects: import("./api.js").Entity[]} | null} */
    const found = await widget.get("suggestions", scope, this.#asking.signal).catch(() => null);
    // The box works without suggestions, so their failure needs no message.
    if (!found) return;
    const { works, agents, subjects } = found;
    const offers = [
      ...works.map((work) => ({
        name: work.readerTitle,
        url: work.url,
        detail: dotted(work.creators[0]?.name, work.formats[0]?.label),
      })),
      ...[...agents, ...subjects].map(({ name, url, dates }) => ({
        name,
        url,
        detail: dates?.replace("-", "–"),
      })),
    ];
    this.#links = offers.map(({ url }) => widget.link(url, "", scope));
    const options = offers.map(({ name, detail }, index) => {
      const option = h(
        "li",
        { id: `option-${index}`, role: "option" },
        h("b", { dir: "auto" }, name),
        detail && h("small", {}, detail),
      );
      option.onclick = () => this.#links[index].click();
      return option;
    });
    this.#show(options);
    fill(this.#status, widget.words.count("widget.suggested", options.length));
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    // The box itself is a stop between the last option and the first.
    const stops = this.#links.length + 1;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (this.list.hidden) return step && this.#suggest();
    if (step) this.#move(((this.#active + 1 + step + stops) % stops) - 1);
    else if (event.key === "Escape") this.#close();
    else return;
    event.preventDefault();
  }

  /** @param {number} index */
  #move(index) {
    this.#active = index;
    [...this.list.children].forEach((option, at) => (option.ariaSelected = String(at === index)));
    if (index < 0) this.input.removeAttribute("aria-activedescendant");
    else this.input.setAttribute("aria-activedescendant", `option-${index}`);
  }

  /** @param {HTMLElement[]} options */
  #show(options) {
    fill(this.list, ...options).hidden = !options.length;
    if (this.input.role) this.input.ariaExpanded = String(options.length > 0);
    this.#move(-1);
  }

  #stop() {
    clearTimeout(this.#timer);
    this.#asking.abort();
    this.#asking = new AbortController();
  }

  #close() {
    this.#stop();
    this.#links = [];
    this.#show([]);
    fill(this.#status);
  }
}
