import type { Linker } from "./linking.ts";

export const linkObjects: Linker = () => {};
