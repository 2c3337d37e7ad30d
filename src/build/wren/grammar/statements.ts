import { toJs } from "../../../engine/wren/bytes.ts";
import { classDefinition, refuseForeign } from "./classes.ts";
import { closedBy, expression } from "./expressions.ts";
import { type Unit, within } from "../unit.ts";

/** Parses items, one a line, up to `end`. */
export function lines({ cursor }: Unit, end: string, item: () => string, mayShareLine = end === "<end>"): string {
  let code = "";
  cursor.skipLines();
  while (!cursor.sees(end, "<end>")) {
    code += cursor.recovering(() => {
      const line = item();
      if (!cursor.skipLines() && !(mayShareLine && cursor.sees(end))) cursor.unexpected("the end of the line");
      return `${line}\n`;
    });
  }
  return code;
}

/** What follows a `{`: statements on lines of their own, or one expression, which `useValue` makes a statement. */
function block(unit: Unit, useValue: (value: string) => string): string {
  const { cursor } = unit;
  const { line } = cursor.peek(-1);
  let code = "";
  if (cursor.skipLines()) code = lines(unit, "}", () => definition(unit));
  else if (!cursor.sees("}")) code = useValue(expression(unit));
  cursor.expect("}", `the "}" of the block that starts in line ${line}`);
  return code;
}

export function functionBody(unit: Unit): string {
  if (unit.context.inConstructor) return `${block(unit, (value) => `${value};`)}return this`;
  return block(unit, (value) => `return ${value}`);
}

export function definition(unit: Unit): string {
  const { cursor, names } = unit;
  refuseForeign(unit);
  if (cursor.sees("class", "#")) return cursor.nested(() => classDefinition(unit));
  if (cursor.accept("import")) return importStatement(unit);
  if (!cursor.accept("var")) return statement(unit);
  const name = cursor.expect("<name>", "the name of a variable");
  let value = "null";
  try {
    if (cursor.accept("=")) {
      cursor.skipLines();
      value = expression(unit);
    }
  } catch (error) {
    // Its uses are not faults as well.
    names.declare(name);
    throw error;
  }
  return `${names.define(name)}${value};`;
}

function importStatement(unit: Unit): string {
  const { cursor, names, emit, outline } = unit;
  cursor.skipLines();
  const path = cursor.expect("<string>", "the name of a module in quotes");
  const module = unit.findModule({ ...path, text: toJs(path.text) });
  const load = module === undefined ? "({})" : emit.load(path.line, module);
  if (!cursor.accept("for")) return `${load};`;
  return `t=${load};` + cursor.list(() => {
    const name = cursor.expect("<name>", "the name of a class or variable");
    const alias = cursor.accept("as") ? cursor.expect("<name>", 'a name after "as"') : name;
    if (module !== undefined) outline.imports.push({ module, name: name.text, as: alias.text, at: name });
    return `${names.define(alias)}t.${name.text}??null;`;
  }).join("");
}

function condition(unit: Unit): string {
  unit.cursor.expect("(", '"(" before the condition');
  return `truthy(${closedBy(unit, ")", expression(unit))})`;
}

function forLoop(unit: Unit): string {
  const { cursor, names, emit } = unit;
  cursor.expect("(", '"(" after "for"');
  const name = cursor.expect("<name>", "the name of the loop's variable");
  const { line } = cursor.expect("in", '"in"');
  cursor.skipLines();
  const source = closedBy(unit, ")", expression(unit));
  const [sequence, iterator] = [names.fresh("sequence"), names.fresh("iterator")];
  const [next, value] = ["iterate(_)", "iteratorValue(_)"].map((step) => emit.call(line, step, sequence, [iterator]));
  const body = within(
    unit,
    { ...unit.context, inLoop: true },
    () => `${names.define(name)}${value};${statement(unit)}`,
  );
  return `for(let ${sequence}=${source},${iterator}=null;truthy(${iterator}=${next});){${body}}`;
}

function statement(unit: Unit): string {
  const { cursor, names, context } = unit;
  const token = cursor.next;
  return cursor.nested(() => {
    if (cursor.accept("{")) return `{${names.scoped(() => block(unit, (value) => `${value};`))}}`;
    if (cursor.accept("for")) return forLoop(unit);
    if (cursor.accept("while")) {
      return `while(${condition(unit)}){${within(unit, { ...context, inLoop: true }, () => statement(unit))}}`;
    }
    if (cursor.accept("if")) {
      return `if(${condition(unit)}){${statement(unit)}}${cursor.accept("else") ? `else ${statement(unit)}` : ""}`;
    }
    if (cursor.accept("break") || cursor.accept("continue")) {
      if (!context.inLoop) cursor.error(token, "syntax", `"${token.kind}" can only be used in a loop.`);
      return context.inLoop ? `${token.kind};` : ";";
    }
    if (!cursor.accept("return")) return `${expression(unit)};`;
    if (cursor.sees("<line>", "<end>")) return context.inConstructor ? "return this;" : "return;";
    if (context.inConstructor) cursor.error(token, "syntax", "A constructor cannot return a value.");
    return `return ${expression(unit)};`;
  });
}
