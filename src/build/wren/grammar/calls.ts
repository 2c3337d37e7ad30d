import { toJs } from "../../../engine/wren/bytes.ts";
import { quote, signatureOf } from "../emit.ts";
import { closedBy, expression } from "./expressions.ts";
import type { Token } from "../lexer.ts";
import { functionBody } from "./statements.ts";
import { type Unit, variableIn, within } from "../unit.ts";

const MAX_ARGUMENTS = 16;

type Message = [signature: string, args: string[]];

function limited({ cursor }: Unit, values: string[]): string[] {
  if (values.length > MAX_ARGUMENTS) {
    cursor.error(cursor.peek(-1), "syntax", `A method or function takes at most ${MAX_ARGUMENTS} arguments.`);
  }
  return values.slice(0, MAX_ARGUMENTS);
}

/** Declares parameters, up to and with the sign that ends them. */
export function parameters(unit: Unit, end: string): string[] {
  const { cursor, names } = unit;
  const declared = cursor.list(() => names.declare(cursor.expect("<name>", "the name of a parameter")));
  return closedBy(unit, end, limited(unit, declared));
}

function argumentList(unit: Unit, end: string): string[] {
  const values = unit.cursor.list(() => expression(unit));
  unit.cursor.skipLines();
  unit.cursor.expect(end, `"," or "${end}" after an argument`);
  return values;
}

/** What follows the name of a method: nothing, or arguments, a block or both. */
function message(unit: Unit, name: string): Message {
  const { cursor } = unit;
  if (!cursor.sees("(", "{")) return [name, []];
  let values: string[] = [];
  if (cursor.accept("(")) {
    cursor.skipLines();
    if (!cursor.accept(")")) values = argumentList(unit, ")");
  }
  if (cursor.accept("{")) {
    values.push(within(unit, { method: unit.context.method }, () => {
      return `((${cursor.accept("|") ? parameters(unit, "|") : ""})=>{${functionBody(unit)}})`;
    }));
  }
  values = limited(unit, values);
  return [signatureOf(name, values.length), values];
}

function namedMessage(unit: Unit, name: string, canAssign: boolean): Message {
  if (canAssign && unit.cursor.accept("=")) {
    unit.cursor.skipLines();
    return [`${name}=(_)`, [expression(unit)]];
  }
  return message(unit, name);
}

export function namedCall(unit: Unit, receiver: string, name: Token, canAssign: boolean): string {
  const [signature, values] = namedMessage(unit, name.text, canAssign);
  const literal = values[0]?.startsWith('"') ? toJs(JSON.parse(values[0])) : undefined;
  unit.outline.calls.push({ signature, receiver: variableIn(receiver), literal, at: name });
  return unit.emit.call(name.line, signature, receiver, values);
}

export function subscript(unit: Unit, receiver: string, bracket: Token, canAssign: boolean): string {
  const values = argumentList(unit, "]");
  let signature = signatureOf("", values.length, "[]");
  if (canAssign && unit.cursor.accept("=")) {
    signature += "=(_)";
    values.push(expression(unit));
  }
  return unit.emit.call(bracket.line, signature, receiver, limited(unit, values));
}

/** Without a name, `super` calls the superclass's method or constructor of the same name as this one. */
export function superCall(unit: Unit, token: Token, canAssign: boolean): string {
  const { cursor, emit, context: { method } } = unit;
  const named = cursor.accept(".") && cursor.expect("<name>", 'the name of a method after "super."');
  if (!named && method?.isConstructor && !cursor.sees("(", "{")) cursor.unexpected('arguments after "super"');
  const [signature, values] = named ? namedMessage(unit, named.text, canAssign) : message(unit, method?.name ?? "");
  const parent = !method || method.isStatic ? "null" : `${method.type}.supertype`;
  return emit.support(token.line, "callSuper", [parent, quote(signature), "this", ...values]);
}
