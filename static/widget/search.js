import { changed } from "./api.js";
import { Box } from "./box.js";
import { fill } from "./dom.js";
import { Widget } from "./widget.js";

/** A search box that leads to the catalogue's results page. */
export class Search extends Widget {
  draw() {
    fill(
      this.root,
      new Box(this, (q) => this.link(`search?${changed(this.scope(), { q })}`, "").click()).form,
    );
  }
}
