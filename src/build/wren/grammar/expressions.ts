import { namedCall, subscript, superCall } from "./calls.ts";
import { quote } from "../emit.ts";
import type { Token } from "../lexer.ts";
import { isLowercase } from "../names.ts";
import type { Unit } from "../unit.ts";

/** From the loosest to the tightest. */
const LEVELS = ["?", "||", "&&", "== !=", "is", "< > <= >=", "|", "^", "&", "<< >>", ".. ...", "+ -", "* / %", ". ["];
const PRECEDENCE = new Map(LEVELS.flatMap((signs, level) => signs.split(" ").map((sign) => [sign, level])));

/** The `:` of a conditional ends its middle part, which may be an assignment but not another conditional. */
const MIDDLE = 0.5;
export const CALL: number = LEVELS.length - 1;

export function isOverloadable(sign: string): boolean {
  return PRECEDENCE.has(sign) && !["?", "||", "&&", ".", "["].includes(sign);
}

/** An expression whose operators all bind at least as tightly as `lowest`. */
export function expression(unit: Unit, lowest = 0): string {
  const { cursor } = unit;
  const canAssign = lowest <= MIDDLE;
  return cursor.nested(() => {
    let code = operand(unit, canAssign);
    while (true) {
      cursor.allowLineBeforeDot();
      if ((PRECEDENCE.get(cursor.next.kind) ?? -1) < lowest) return code;
      cursor.deepen();
      code = infix(unit, code, cursor.take(), canAssign);
    }
  });
}

function infix(unit: Unit, left: string, sign: Token, canAssign: boolean): string {
  const { cursor, emit } = unit;
  const level = PRECEDENCE.get(sign.kind)!;
  cursor.skipLines();
  switch (sign.kind) {
    case ".":
      return namedCall(unit, left, cursor.expect("<name>", 'the name of a method after "."'), canAssign);
    case "[":
      return subscript(unit, left, sign, canAssign);
    case "&&":
      return `(truthy(t=${left})?${expression(unit, level)}:t)`;
    case "||":
      return `(truthy(t=${left})?t:${expression(unit, level)})`;
    case "?": {
      const middle = expression(unit, MIDDLE);
      cursor.expect(":", 'the ":" of the conditional');
      cursor.skipLines();
      return `(truthy(${left})?${middle}:${expression(unit)})`;
    }
    default:
      return emit.call(sign.line, `${sign.kind}(_)`, left, [expression(unit, level + 1)]);
  }
}

const OPERANDS: Record<string, (unit: Unit, token: Token, canAssign: boolean) => string> = {
  "<number>": (_, { text }) => `${+text}`,
  "<string>": (_, { text }) => quote(text),
  "<head>": interpolation,
  "<name>": name,
  "<field>": field,
  true: () => "true",
  false: () => "false",
  null: () => "null",
  this: (unit, token) => inMethod(unit, token) ? "this" : "null",
  super: (unit, token, canAssign) => (inMethod(unit, token), superCall(unit, token, canAssign)),
  "-": prefix,
  "!": prefix,
  "~": prefix,
  "(": (unit) => closedBy(unit, ")", expression(unit)),
  "[": list,
  "{": map,
};

function operand(unit: Unit, canAssign: boolean): string {
  const { cursor } = unit;
  const { kind } = cursor.next;
  if (kind in OPERANDS) return OPERANDS[kind](unit, cursor.take(), canAssign);
  return cursor.unexpected("a value");
}

export function closedBy<Result>({ cursor }: Unit, sign: string, result: Result): Result {
  cursor.expect(sign, `"${sign}"`);
  return result;
}

function prefix(unit: Unit, { kind, line }: Token): string {
  unit.cursor.skipLines();
  const value = expression(unit, CALL);
  return kind === "-" && /^\d/.test(value) ? `(-${value})` : unit.emit.call(line, kind, value);
}

function list(unit: Unit): string {
  const elements = unit.cursor.list(() => expression(unit), "]");
  unit.cursor.skipLines();
  return closedBy(unit, "]", `[${elements}]`);
}

function map(unit: Unit, { line }: Token): string {
  const { cursor, emit } = unit;
  const entries = cursor.list(() => {
    const key = closedBy(unit, ":", expression(unit, CALL));
    cursor.skipLines();
    return `${key},${expression(unit)}`;
  }, "}");
  cursor.skipLines();
  return closedBy(unit, "}", emit.support(line, "mapOf", [`[${entries}]`]));
}

function interpolation(unit: Unit, head: Token): string {
  const { cursor, emit } = unit;
  const parts = [quote(head.text)];
  for (let part = head; part.kind !== "<tail>";) {
    cursor.skipLines();
    parts.push(expression(unit));
    cursor.skipLines();
    part = cursor.accept("<middle>") ?? cursor.expect("<tail>", 'the ")" of the interpolation');
    parts.push(quote(part.text));
  }
  return emit.call(head.line, "join()", `[${parts.filter((part) => part !== '""')}]`);
}

function inMethod({ cursor, context }: Unit, token: Token): boolean {
  if (!context.method) cursor.error(token, "syntax", `"${token.text}" can only be used in a method of a class.`);
  return !!context.method;
}

function variable(unit: Unit, canAssign: boolean, target: string, value = target): string {
  if (canAssign && unit.cursor.accept("=")) return `(${target}=${expression(unit)})`;
  return value;
}

function name(unit: Unit, token: Token, canAssign: boolean): string {
  const { cursor, names, context } = unit;
  const local = names.local(token.text, context.method?.depth);
  if (!local && context.method && isLowercase(token.text)) return namedCall(unit, "this", token, canAssign);
  const code = variable(unit, canAssign, local ?? names.global(token));
  if (!local && token.text === "Fiber" && !(cursor.sees(".") && cursor.peek(1).text === "abort")) {
    const use = cursor.sees(".") && cursor.peek(1).kind === "<name>" ? `Fiber.${cursor.peek(1).text}` : "Fiber";
    const reason = "a paused fiber could not be saved. Of fibers there is only Fiber.abort.";
    cursor.error(token, "unsupported", `"${use}" is not supported: ${reason}`);
  }
  if (cursor.sees("(")) {
    cursor.unexpected("an operator or the end", ` To call a function, write ${token.text}.call(…).`);
  }
  return code;
}

function field(unit: Unit, token: Token, canAssign: boolean): string {
  const { method } = unit.context;
  if (!inMethod(unit, token) || !method) return variable(unit, canAssign, "t", "null");
  const isStatic = token.text.startsWith("__");
  if (method.isStatic && !isStatic) {
    const message = `A static method has no instance field "${token.text}". A static field is "_${token.text}".`;
    unit.cursor.error(token, "syntax", message);
  }
  const target = `${isStatic ? `${method.type}.staticFields` : "this"}[${
    quote(`${method.fieldPrefix}.${token.text}`)
  }]`;
  return variable(unit, canAssign, target, `(${target}??null)`);
}
