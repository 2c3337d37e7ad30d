/**
 * The shape of the JavaScript. In it `m` holds the module's variables, and `t` is a scratch value.
 *
 * A call goes through one small function for its signature, which is given the line. That function is where the
 * JavaScript engine learns which classes it meets, and where an error picks up its line.
 */
import type { Support } from "../../engine/wren/program.ts";

const SUPPORT: Support[] = ["methodsOf", "missing", "traced", "truthy", "mapOf", "callSuper", "makeClass"];

/** What an operator does with two numbers, where JavaScript's does the same. */
const ON_NUMBERS = /^([-+*/%]|[<>]=?|[=!]=)\(_\)$/;

/** A literal in ASCII that can stand in a `<script>` element. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]|</g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function signatureOf(name: string, count: number, [open, close] = "()"): string {
  return `${name}${open}${Array(count).fill("_")}${close}`;
}

export class Emitter {
  readonly #senders = new Map<string, { name: string; count: number }>();

  call(line: number, signature: string, receiver: string, args: string[] = []): string {
    const sender = this.#senders.get(signature) ?? { name: `s${this.#senders.size}`, count: args.length };
    this.#senders.set(signature, sender);
    return `${sender.name}(${[line, receiver, ...args]})`;
  }

  /** Calls a function of the runtime that may fail. */
  support(line: number, name: Support, args: string[]): string {
    return `at(${[line, name, ...args]})`;
  }

  load(line: number, module: string): string {
    return `at(${line},load,${quote(module)})`;
  }

  /** A `ModuleBody`. */
  module(label: string, variables: Iterable<string>, body: string): string {
    const guarded = (code: string) => `{try{return ${code}}catch(e){throw traced(e,file,l)}}`;
    const senders = [...this.#senders].map(([signature, { name, count }]) => {
      const values = ["r", ...Array.from({ length: count }, (_, index) => `a${index}`)];
      const operator = ON_NUMBERS.exec(signature)?.[1];
      const shortcut = operator ? `typeof r=="number"&&typeof a0=="number"?r${operator}a0:` : "";
      const method = `methodsOf(r)[${quote(`$${signature}`)}]??missing(r,${quote(signature)})`;
      return `const ${name}=(l,${values})=>${guarded(`${shortcut}(${method}).call(${values})??null`)};\n`;
    });
    return `(m,load,{${SUPPORT}})=>{let t;const file=${quote(label)},at=(l,f,...a)=>${guarded("f(...a)")};\n` +
      `${senders.join("")}${[...variables].map((name) => `m.${name}=null;`).join("")}\n${body}}`;
  }
}
