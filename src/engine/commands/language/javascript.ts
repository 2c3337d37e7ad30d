import type { CommandGroup } from "../table.ts";

/** The compiler turns each use into a function of its own, so that no value at run time can choose what code runs. */
export const javascriptCommands: CommandGroup = {
  title: "JavaScript",
  module: import.meta.url,
  commands: {
    run_js: {
      params: ["code: string"],
      doc: "The value of a JavaScript expression, which must be written out. `%{…}` in it passes a value, not code.",
    },
    call_js_method: {
      params: ["target: any", "method: string", "...args: any"],
      doc: "The awaited result of a method, whose name must be written out. A written target is a path from `window`.",
    },
  },
};
