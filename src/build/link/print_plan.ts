/** Turns a plan into JavaScript. */
import { moduleUrl } from "../source/code/bundle.ts";
import { Call, GameModule, Import, isRecord, OutsideBrowser, type Plan } from "../source/code/plan.ts";
import { ownSource } from "../source/own_source.ts";

export interface PrintedPlan {
  /** The statements that `expression` needs before it. */
  imports: string;
  expression: string;
}

const quote = JSON.stringify;

/** With a `registry`, Storykiln's own modules are not imported. They are read, by file, from the variable of that name. */
export function printPlan(plan: Plan, registry?: string): PrintedPlan {
  const statements: string[] = [];
  const imports = new Map<string, string>();
  const bind = (exported: string, specifier: string): string => {
    const key = `${exported} ${specifier}`;
    if (!imports.has(key)) {
      const name = `code${imports.size}`;
      const binding = exported === "*" ? `* as ${name}` : `{ ${exported} as ${name} }`;
      statements.push(`import ${binding} from ${quote(specifier)};`);
      imports.set(key, name);
    }
    return imports.get(key)!;
  };
  const print = (part: Plan): string => {
    if (part instanceof Import && !registry) return bind(part.name, ownSource(part.file));
    if (part instanceof Import) return `${registry}[${quote(part.file)}]${part.name === "*" ? "" : `.${part.name}`}`;
    if (part instanceof GameModule) return bind("default", moduleUrl(part.code));
    if (part instanceof Call) return `${print(part.callee)}(${part.args.map(print)})`;
    if (part instanceof OutsideBrowser) return "undefined";
    if (Array.isArray(part)) return `[${part.map(print)}]`;
    if (!isRecord(part)) return quote(part) ?? "undefined";
    const entries = Object.entries(part).filter(([, value]) => value !== undefined);
    return `{${entries.map(([key, value]) => `${printKey(key)}:${print(value)}`)}}`;
  };
  const expression = print(plan);
  return { imports: statements.join("\n"), expression };
}

/** Written plainly, `__proto__` would set the object's prototype. */
function printKey(key: string): string {
  return key === "__proto__" ? `[${quote(key)}]` : quote(key);
}
