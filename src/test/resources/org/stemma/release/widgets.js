// Run in a page that has loaded /widget.js. Draws each widget with and without each attribute.

/** What each element needs before it shows anything. */
const elements = {
  "stemma-search": {},
  "stemma-results": {},
  "stemma-shelf": {},
  "stemma-work": { work: "w291" },
};

const trials = [
  ["search", "whales"],
  ["search", "language=fre"],
  ["work", "w316"],
  ["isbn", "1999900073"],
  ["branch", "Hillside Branch"],
  ["audience", "children"],
  ["size", "1"],
  ["heading", "A heading"],
  ["theme", "dark"],
  ["theme", "auto"],
  ["accent", "#1d5c63"],
  ["lang", "fr"],
  ["new-tab", ""],
  ["no-suggestions", ""],
];

/**
 * @param {string} tag
 * @param {Record<string, string>} attributes
 */
async function drawn(tag, attributes) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  document.body.append(element);
  do await new Promise((resolve) => setTimeout(resolve, 10));
  while (element.shadowRoot?.querySelector("[aria-busy=true]"));
  const markup = element.shadowRoot?.innerHTML ?? "";
  const typed = element.shadowRoot?.querySelector("input")?.value ?? "";
  element.remove();
  return markup + typed;
}

async function describe() {
  const facts = [];
  for (const [tag, needed] of Object.entries(elements)) {
    const definition = customElements.get(tag);
    if (!definition) continue;
    const plain = await drawn(tag, needed);
    // If two plain ones differed, every attribute would seem to work.
    if (plain === (await drawn(tag, needed))) facts.push(`${tag} draws the same each time`);
    for (const [name, value] of trials) {
      if (plain === (await drawn(tag, { ...needed, [name]: value }))) continue;
      facts.push(`${tag} heeds ${name}="${value}"`);
      if (definition.observedAttributes.includes(name)) facts.push(`${tag} observes ${name}`);
    }
  }
  return facts;
}
