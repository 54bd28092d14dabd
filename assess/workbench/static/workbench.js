const workbench = {
  isUnsaved: false,
  mark(list, row) {
    requestAnimationFrame(() => {
      const rows = getHtmlElement(list);
      rows?.querySelector(".here")?.classList.remove("here");
      const chosen = rows?.querySelector(`[data-row="${row}"]`);
      chosen?.classList.add("here");
      chosen?.scrollIntoView({ block: "nearest" });
    });
  },
  end() {
    this.isUnsaved = false;
    document.body.classList.add("ended");
  },
};
addEventListener("beforeunload", (event) => workbench.isUnsaved && event.preventDefault());
// A file that is dropped beside its place would take the place of the page.
for (const name of ["dragover", "drop"]) addEventListener(name, (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
// On Review the arrows step through the specimens, and must not scroll as well.
addEventListener("keydown", (event) => {
  const isTyping = event.target.matches("input, textarea, select");
  if (!isTyping && !event.altKey && event.key?.startsWith("Arrow") && document.querySelector(".page.review")) event.preventDefault();
  if (isTyping && event.key === "Escape") event.target.blur();
});
// Browsers put a tab to sleep while its user is in Excel, unless it holds a lock.
navigator.locks?.request("workbench", { mode: "shared" }, () => new Promise(() => {}));
