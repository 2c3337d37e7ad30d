import type { Linker } from "./linking.ts";

export const linkClasses: Linker = () => {};
