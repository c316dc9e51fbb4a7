// Comfort only: without this file the form is sent with its button and the server does the same.
const form = document.getElementById("inputs");
const results = document.getElementById("results");
const offline = document.getElementById("offline");

function valueOf(name) {
  const control = form.elements[name];
  return String(control.type === "checkbox" ? control.checked : control.value).toLowerCase();
}

function showWhatApplies() {
  for (const field of form.querySelectorAll("[data-depends-on]")) {
    field.hidden = !field.dataset.shownFor.split("|").includes(valueOf(field.dataset.dependsOn));
    for (const control of field.querySelectorAll("input, select")) control.disabled = field.hidden;
  }
  for (const section of form.querySelectorAll("details.more")) {
    section.hidden = !section.querySelector(".field:not([hidden])");
  }
}

function markErrors() {
  for (const error of form.querySelectorAll(".field-error")) {
    const control = document.getElementById(error.id.replace("error-", "in-"));
    if (error.textContent) {
      control.setAttribute("aria-invalid", "true");
      error.closest("details")?.setAttribute("open", "");
    } else {
      control.removeAttribute("aria-invalid");
    }
  }
}

// A result that no longer matches the form must not be added to a quote.
function setStale(stale) {
  results.classList.toggle("is-stale", stale);
  for (const button of results.querySelectorAll("form[method=post] button")) button.disabled = stale;
}

form.addEventListener("input", () => {
  showWhatApplies();
  setStale(true);
});
form.elements.plate?.addEventListener("input", (event) => {
  event.stopPropagation();
  if (event.inputType === "insertFromPaste") form.requestSubmit();
});
form.addEventListener("htmx:afterRequest", (event) => {
  if (event.detail.successful) {
    offline.hidden = true;
    setStale(false);
    markErrors();
  }
});
for (const failure of ["htmx:responseError", "htmx:sendError"]) {
  form.addEventListener(failure, () => (offline.hidden = false));
}
showWhatApplies();
