// Keeps the number of editions ticked for comparison within what the comparison can show.

const form = document.querySelector("form.comparable");

function limitChoice() {
  const boxes = [
    .../** @type {NodeListOf<HTMLInputElement>} */ (
      document.querySelectorAll("form.comparable [name=edition]")
    ),
  ];
  const full = boxes.filter((box) => box.checked).length >= Number(form?.getAttribute("data-most"));
  for (const box of boxes) {
    box.disabled = full && !box.checked;
  }
}

form?.addEventListener("change", limitChoice);
addEventListener("pageshow", limitChoice);
