// Opens the contents over the text on a narrow screen. Without scripts the button leads up to them.
/* global one, element */

(() => {
  const button = document.querySelector(".to-contents");
  if (!(button instanceof HTMLElement) || !("popover" in HTMLElement.prototype)) return;

  const close = element("button", { type: "button" }, button.dataset.close ?? "");
  const sheet = element("div", {
    class: "outline sheet",
    popover: "auto",
    role: "dialog",
    "aria-labelledby": "_outline",
  });
  button.after(sheet);
  button.ariaHasPopup = "dialog";

  button.addEventListener("click", (event) => {
    event.preventDefault();
    // A fresh copy has the reader's place marked.
    sheet.replaceChildren(one(document, "nav.outline ol", HTMLElement).cloneNode(true), close);
    sheet.showPopover();
    const here = sheet.querySelector("[aria-current]") ?? sheet.querySelector("a");
    if (here instanceof HTMLElement) here.focus();
  });
  sheet.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("a, button")) sheet.hidePopover();
  });
})();
