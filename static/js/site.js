// The address changes as one types, so a language or unit switch takes it from there.
for (const link of document.querySelectorAll("a[data-set]")) {
  link.addEventListener("click", () => {
    const address = new URL(location.href);
    address.searchParams.set(link.dataset.set, link.dataset.to);
    link.href = address.href;
  });
}

// Paper cannot unfold anything.
addEventListener("beforeprint", () => {
  for (const fold of document.querySelectorAll("details.fold")) fold.open = true;
});
