// Copies a clause's citation when its button is pressed.
/* global one, element */

(() => {
  const SHOWN_MILLISECONDS = 3000;
  let timer = 0;

  /**
   * @param {string} text
   * @returns {Promise<boolean>} whether it was copied
   */
  async function copy(text) {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      // An intranet on plain http has no `navigator.clipboard`.
      const field = element("textarea", { readonly: "" }, text);
      Object.assign(field.style, { position: "fixed", top: "0", opacity: "0" });
      document.body.append(field);
      field.select();
      const isCopied = document.execCommand("copy");
      field.remove();
      return isCopied;
    }
  }

  document.addEventListener("click", async ({ target }) => {
    if (!(target instanceof HTMLButtonElement) || !target.dataset.citation) return;
    const isCopied = await copy(target.dataset.citation);
    target.focus({ preventScroll: true });
    const toast = one(document, ".toast", HTMLElement);
    toast.textContent = `${isCopied ? toast.dataset.copied : toast.dataset.failed}: ${target.dataset.citation}`;
    clearTimeout(timer);
    timer = setTimeout(() => toast.replaceChildren(), SHOWN_MILLISECONDS);
  });
})();
