import { useLayoutEffect, useMemo, useState } from "preact/hooks";

/** A picture on its way. Until it is `settled` it may still come; after that, a `width` of 0 means that it did not. */
export interface Picture {
  settled: boolean;
  width: number;
  height: number;
}

/** Loads a picture, and renders again when it has arrived or failed. One that is in memory is there at once. */
export function usePicture(url: string | undefined): Picture {
  const image = useMemo(() => url ? Object.assign(new Image(), { src: url }) : undefined, [url]);
  const [, setArrived] = useState<HTMLImageElement>();
  const settled = image?.complete ?? true;
  useLayoutEffect(() => {
    if (image && !settled) image.onload = image.onerror = () => setArrived(image);
  }, [image]);
  return { settled, width: image?.naturalWidth ?? 0, height: image?.naturalHeight ?? 0 };
}
