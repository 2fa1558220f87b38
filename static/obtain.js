// Live status, a list button that stays on the page, and buttons that copy and print.

const CONTROLS = "a, summary";

/** Swaps in the panel with live statuses, keeping what the reader has opened and focused.
 * @param {HTMLElement} panel */
async function showLiveStatus(panel) {
  const response = await fetch(panel.dataset.live ?? "", {
    headers: { "Accept-Language": document.documentElement.lang },
  });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const stale = panel.querySelector(".get-it-body");
  const live = page.querySelector(".get-it-body");
  const status = panel.querySelector("[role=status]");
  if (!stale || !live || !status) {
    return;
  }
  const wasOpen = [...stale.querySelectorAll("details")].map((details) => details.open);
  const focused = [...stale.querySelectorAll(CONTROLS)].findIndex(
    (control) => control === document.activeElement,
  );
  live.querySelectorAll("details").forEach((details, i) => (details.open = wasOpen[i] ?? false));
  stale.replaceWith(live);
  /** @type {HTMLElement | undefined} */ (live.querySelectorAll(CONTROLS)[focused])?.focus();
  status.textContent = page.querySelector(".get-it [role=status]")?.textContent ?? "";
  panel.querySelector(".get-it-check")?.remove();
}

/** @param {HTMLFormElement} form */
function toggleInPlace(form) {
  const button = form.querySelector("button");
  /** @type {HTMLElement | null} */
  const status = form.querySelector("[role=status]");
  if (!button || !status) {
    return;
  }
  /** @param {SubmitEvent} event */
  const toggle = async (event) => {
    event.preventDefault();
    const change = button.name;
    const body = new URLSearchParams({ [change]: button.value });
    const response = await fetch(form.action, { method: "POST", body, redirect: "manual" }).catch(
      () => undefined,
    );
    if (response?.type !== "opaqueredirect") {
      // The page that the form itself gets says what went wrong.
      form.removeEventListener("submit", toggle);
      form.requestSubmit(button);
      return;
    }
    button.name = change === "add" ? "remove" : "add";
    button.textContent = button.dataset[button.name] ?? "";
    status.textContent = status.dataset[change] ?? "";
  };
  form.addEventListener("submit", toggle);
}

/** Copies by selecting, which keeps italics and also works on a site without HTTPS.
 * @param {HTMLElement} button */
function copyOnClick(button) {
  const label = [...button.childNodes];
  button.addEventListener("click", () => {
    const source = document.getElementById(button.dataset.copy ?? "");
    if (source instanceof HTMLInputElement) {
      source.select();
    } else if (source) {
      getSelection()?.selectAllChildren(source);
      document.addEventListener("copy", (event) => copyUnstyled(event, source), { once: true });
    }
    if (document.execCommand("copy")) {
      button.textContent = button.dataset.done ?? "";
      setTimeout(() => button.replaceChildren(...label), 2000);
    }
    button.focus();
  });
}

/** Leaves the page's colours and fonts out of what is pasted.
 * @param {ClipboardEvent} event
 * @param {HTMLElement} source */
function copyUnstyled(event, source) {
  event.clipboardData?.setData("text/html", source.innerHTML);
  event.clipboardData?.setData("text/plain", source.innerText);
  event.preventDefault();
}

for (const element of document.querySelectorAll(
  "[data-live], .list-toggle, [data-copy], [data-print]",
)) {
  if (element instanceof HTMLFormElement) {
    toggleInPlace(element);
  } else if (element instanceof HTMLElement && element.dataset.live) {
    // On failure the recorded status stays, with its age and the link that checks again.
    showLiveStatus(element).catch(() => undefined);
  } else if (element instanceof HTMLElement && element.dataset.copy) {
    copyOnClick(element);
  } else if (element.matches("[data-print]")) {
    element.addEventListener("click", () => print());
  }
}
