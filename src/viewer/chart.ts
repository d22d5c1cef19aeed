// The points of a curve, as a group of radio buttons.

/** Calls `show` for the point that is picked, by a click or by the arrow keys. */
export function offerPoints(first: number, show: (point: number) => void): void {
  const points = [...document.querySelectorAll<SVGElement>("[data-pick]")];
  const mark = (picked: number): void => {
    for (const [at, point] of points.entries()) {
      point.setAttribute("aria-checked", String(at === picked));
      point.tabIndex = at === picked ? 0 : -1;
    }
  };
  const pick = (at: number): void => {
    mark(at);
    points[at].focus({ preventScroll: true });
    show(at);
  };
  const last = points.length - 1;
  for (const [at, point] of points.entries()) {
    const moves: Record<string, number> = {
      ArrowLeft: at - 1,
      ArrowUp: at - 1,
      ArrowRight: at + 1,
      ArrowDown: at + 1,
      Home: 0,
      End: last,
      " ": at,
    };
    point.addEventListener("click", () => pick(at));
    point.addEventListener("keydown", (event) => {
      if (!(event.key in moves)) return;
      event.preventDefault();
      pick(Math.max(0, Math.min(last, moves[event.key])));
    });
  }
  mark(first);
}
