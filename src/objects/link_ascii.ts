import type { Linker } from "./linking.ts";

export const linkAscii: Linker = () => {};
