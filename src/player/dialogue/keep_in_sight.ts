/**
 * Scrolls the log as far down as can be without pushing the start of what is new out of sight, and again when a phone
 * is turned or its keyboard opens. Returns how to stop.
 */
export function keepInSight(log: HTMLElement, showsAnswers: boolean): () => void {
  const scroll = (): void => {
    log.tabIndex = log.scrollHeight > log.clientHeight ? 0 : -1;
    const start = log.querySelector<HTMLElement>(showsAnswers ? ".dialog-answers" : ".dialog-box-new");
    log.scrollTop = (start?.offsetTop ?? 0) - (showsAnswers ? log.clientHeight / 3 : 16);
  };
  const resizes = new ResizeObserver(scroll);
  resizes.observe(log);
  scroll();
  return () => resizes.disconnect();
}
