import type { Session } from "../../session.ts";

/** How long the old scene stays for a file that does not arrive. */
const PATIENCE_MS = 4000;

/** Gives undefined in place of a failure or a long wait. */
export function patiently<T>(work: Promise<T> | T): Promise<T | undefined> {
  return new Promise((resolve) => {
    setTimeout(resolve, PATIENCE_MS);
    Promise.resolve(work).then(resolve, () => resolve(undefined));
  });
}

export function newImage(session: Session, name: string): HTMLImageElement {
  const image = Object.assign(new Image(), { alt: "", decoding: "sync" });
  // The stage sizes a character by this, also one that arrives late.
  const measure = image.onload = (): void => image.style.setProperty("--height", `${image.naturalHeight}`);
  image.onerror = () => image.style.visibility = "hidden";
  image.src = session.imageUrl(name) ?? "";
  measure();
  return image;
}

export async function decoded(session: Session, name: string): Promise<HTMLImageElement> {
  const image = newImage(session, name);
  await image.decode();
  return image;
}
