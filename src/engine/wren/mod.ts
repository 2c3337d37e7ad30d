/** The runtime of compiled Wren. */
export { num, str } from "./arguments.ts";
export { fromJs, toJs } from "./bytes.ts";
export { addMethods, adoptClass, defineClass, isClass, type Methods, ObjectClass, type WrenClass } from "./classes.ts";
export { CORE_CLASSES } from "./core/mod.ts";
export { range } from "./core/range.ts";
export { items, responds, send, text, truthy } from "./dispatch.ts";
export { fail, WrenError } from "./errors.ts";
export { host } from "./host.ts";
export { type ModuleBody, Program, type Variables } from "./program.ts";
