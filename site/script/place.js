// Follows the reader's place. The language switch leads to the same place, and the outline shows it.

(() => {
  const places = [...document.querySelectorAll("[data-place]")];
  const outline = [...document.querySelectorAll(".outline a")].filter((link) => link instanceof HTMLAnchorElement);
  const switches = [...document.querySelectorAll(".languages a")].filter((link) => link instanceof HTMLAnchorElement);
  let isDue = false;

  /** The place that the address names while it is in view or the page is at its top, else the topmost in view. */
  function current() {
    const line = parseFloat(getComputedStyle(places[0] ?? document.body).scrollMarginTop) + 8;
    const named = document.querySelector("[data-place]:target");
    const top = named?.getBoundingClientRect().top ?? -1;
    if (top >= 0 && top < innerHeight) return named;
    return places.findLast((place) => place.getBoundingClientRect().top <= line) ?? named;
  }

  function update() {
    isDue = false;
    const place = current();
    for (const link of switches) {
      link.href = link.href.replace(/#.*|$/, place ? `#${encodeURIComponent(place.id)}` : "");
    }
    const here = outline.findLast((link) => {
      return document.getElementById(decodeURIComponent(link.hash.slice(1)))?.contains(place);
    });
    for (const link of outline) link.ariaCurrent = link === here ? "location" : null;
  }

  function schedule() {
    if (!isDue) requestAnimationFrame(update);
    isDue = true;
  }

  for (const event of ["scroll", "hashchange", "load"]) addEventListener(event, schedule);
  for (const link of switches) link.addEventListener("click", update);
})();
