// What every page gains from JavaScript. Each works without it.

/** Uncovers the typographic cover where an image is missing or a one-pixel stand-in.
 * @param {EventTarget | null} image */
function dropIfBlank(image) {
  if (image instanceof HTMLImageElement && image.matches(".cover img") && image.complete && image.naturalWidth < 2) {
    image.remove();
  }
}

for (const type of ["load", "error"]) {
  document.addEventListener(type, (event) => dropIfBlank(event.target), true);
}
document.querySelectorAll(".cover img").forEach(dropIfBlank);
