// The widgets. /widget.js is this file with all that it imports written into it.
import { Card } from "./widget/card.js";
import { Results } from "./widget/results.js";
import { Search } from "./widget/search.js";
import { Shelf } from "./widget/shelf.js";

for (const [name, element] of Object.entries({
  search: Search,
  results: Results,
  shelf: Shelf,
  work: Card,
})) {
  // Each pasted snippet brings the script with it.
  if (!customElements.get(`stemma-${name}`)) customElements.define(`stemma-${name}`, element);
}
