// Opens and filters the relationship map without losing the reader's place.

/** @param {string} selector
 * @returns {(HTMLElement | SVGElement)[]} */
function visible(selector) {
  const all = /** @type {NodeListOf<HTMLElement | SVGElement>} */ (
    document.querySelectorAll(selector)
  );
  return [...all].filter((element) => element.getBoundingClientRect().width > 0);
}

/** Brings an element, or else the last open node, into the middle of a map that is wider than the page.
 * @param {Element | undefined} element */
function centre(element = visible(".node.open").at(-1)) {
  const canvas = element?.closest(".canvas");
  if (element && canvas) {
    const box = element.getBoundingClientRect();
    canvas.scrollLeft +=
      box.left + box.width / 2 - canvas.getBoundingClientRect().left - canvas.clientWidth / 2;
  }
}

/** @param {string} address */
async function replaceMap(address) {
  const map = document.querySelector("#map");
  map?.setAttribute("aria-busy", "true");
  const response = await fetch(address);
  const fresh = new DOMParser()
    .parseFromString(await response.text(), "text/html")
    .querySelector("#map");
  if (!map || !fresh) {
    throw new Error(`No map at ${address}`);
  }
  map.replaceWith(fresh);
}

/** @param {Element} link
 * @param {string} address */
async function follow(link, address) {
  const node = link.getAttribute("data-node");
  const selector = node ? `#map [data-node="${CSS.escape(node)}"]` : "#map a[href]";
  const position = visible(selector).indexOf(/** @type {HTMLElement} */ (link));
  const top = link.getBoundingClientRect().top;
  await replaceMap(address);
  history.pushState(null, "", address);
  const successor = visible(selector)[position] ?? visible(selector)[0];
  if (successor) {
    scrollBy(0, successor.getBoundingClientRect().top - top);
    centre(successor.closest(".canvas") ? successor : undefined);
    successor.focus({ preventScroll: true });
  }
}

document.addEventListener("click", (event) => {
  const link = event.target instanceof Element ? event.target.closest("#map a[href]") : null;
  const address = new URL(link?.getAttribute("href") ?? "", location.href);
  if (
    link &&
    address.pathname === location.pathname &&
    !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)
  ) {
    event.preventDefault();
    follow(link, address.href).catch(() => location.assign(address));
  }
});

addEventListener("popstate", () => {
  replaceMap(location.href).then(
    () => centre(),
    () => location.reload(),
  );
});

centre();
