// The builder: the server draws the preview and the code again whenever an option changes.
const PAUSE = 250;
const form = /** @type {HTMLFormElement} */ (document.getElementById("builder"));
const output = /** @type {HTMLElement} */ (document.getElementById("output"));
const picker = /** @type {HTMLInputElement} */ (document.getElementById("picker"));
const accent = /** @type {HTMLInputElement} */ (document.getElementById("accent"));
let timer = 0;
let pending = new AbortController();

async function refresh() {
  pending.abort();
  pending = new AbortController();
  const { signal } = pending;
  const address = new URL(form.action);
  const language = new URLSearchParams(location.search).get("lang");
  if (language) address.searchParams.set("lang", language);
  new FormData(form).forEach(
    (value, name) => value && address.searchParams.append(name, String(value)),
  );
  history.replaceState(null, "", address);
  const text = await fetch(address, { signal })
    .then((response) => response.text())
    .catch(() => "");
  if (signal.aborted) return;
  const fresh = new DOMParser().parseFromString(text, "text/html").getElementById("output");
  output.replaceChildren(...(fresh?.childNodes ?? [notice()]));
}

function notice() {
  return Object.assign(document.createElement("p"), {
    className: "notice bad",
    role: "alert",
    textContent: output.dataset.away,
  });
}

/** @param {HTMLButtonElement} button */
async function copy(button) {
  const code = /** @type {HTMLElement} */ (button.parentElement?.querySelector("pre"));
  getSelection()?.selectAllChildren(code);
  try {
    await navigator.clipboard.writeText(code.textContent ?? "");
  } catch {
    // Pages served over plain HTTP have no navigator.clipboard.
    if (!document.execCommand("copy")) return;
  }
  button.textContent = button.dataset.done ?? "";
}

function showAccent() {
  if (/^#[\da-f]{6}$/i.test(accent.value)) picker.value = accent.value;
}

showAccent();
accent.addEventListener("input", showAccent);
picker.addEventListener("input", () => (accent.value = picker.value));
for (const type of ["input", "submit"]) {
  form.addEventListener(type, (event) => {
    event.preventDefault();
    clearTimeout(timer);
    timer = setTimeout(refresh, PAUSE);
  });
}
output.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLButtonElement) copy(target);
});
