// Shows a term's definition in place. Without scripts the term is a link to the defining clause.
/* global one, element */

(() => {
  const GAP = 8;
  const terms = [...document.querySelectorAll("a.term")].filter((link) => link instanceof HTMLAnchorElement);
  if (terms.length === 0 || !("popover" in HTMLElement.prototype)) return;

  const close = element("button", { type: "button" }, one(document, ".to-contents", HTMLElement).dataset.close ?? "");
  const card = element("div", { class: "definition", popover: "auto", role: "dialog", tabindex: "-1" });
  one(document, "main", HTMLElement).append(card);

  /**
   * Below the term, or above it where only that is in view.
   * @param {HTMLElement} term
   */
  function place(term) {
    const { left, top, bottom } = term.getBoundingClientRect();
    const isAbove = bottom + GAP + card.offsetHeight > innerHeight && top > GAP + card.offsetHeight;
    const rightmost = document.documentElement.clientWidth - card.offsetWidth - GAP;
    card.style.left = `${Math.max(GAP, Math.min(left, rightmost))}px`;
    card.style.top = `${scrollY + (isAbove ? top - GAP - card.offsetHeight : bottom + GAP)}px`;
  }

  /** @param {HTMLElement} term */
  function show(term) {
    const entry = one(document, `[data-definition="${term.dataset.term}"]`, HTMLElement);
    card.replaceChildren(element("dl", {}, ...[...entry.children].map((part) => part.cloneNode(true))), close);
    card.ariaLabel = one(entry, "dt", HTMLElement).textContent;
    // The browser gives the focus back to where it was, and Safari does not focus a link that is clicked.
    term.focus({ preventScroll: true });
    card.showPopover();
    place(term);
    card.focus({ preventScroll: true });
    card.scrollIntoView({ block: "nearest" });
  }

  for (const term of terms) {
    term.ariaHasPopup = "dialog";
    term.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      show(term);
    });
  }
  card.addEventListener("click", ({ target }) => {
    if (target === close || target instanceof HTMLAnchorElement) card.hidePopover();
  });
  // A card that was placed for a wider window would make the page scroll sideways.
  let width = innerWidth;
  addEventListener("resize", () => {
    if (innerWidth !== width) card.hidePopover();
    width = innerWidth;
  });
})();
