import { IN_CLASS } from "../advice.ts";
import { attributes, mapCode } from "./attributes.ts";
import { parameters } from "./calls.ts";
import { quote, signatureOf } from "../emit.ts";
import { CALL, closedBy, expression, isOverloadable } from "./expressions.ts";
import type { Token } from "../lexer.ts";
import { functionBody, lines } from "./statements.ts";
import { type MethodContext, type Unit, within } from "../unit.ts";

/** A class while its methods are read. */
interface Draft extends Pick<MethodContext, "type" | "fieldPrefix"> {
  signatures: Set<string>;
  statics: string[];
  methodAttributes: [signature: string, code: string][];
}

export function refuseForeign({ cursor }: Unit): boolean {
  const token = cursor.accept("foreign");
  if (token) cursor.error(token, "unsupported", '"foreign" is not supported: there is no C to call. Write it in Wren.');
  return !!token;
}

export function classDefinition(unit: Unit): string {
  const { cursor, names, emit, outline } = unit;
  const own = attributes(unit);
  refuseForeign(unit);
  cursor.expect("class", "a class after the attributes");
  const name = cursor.expect("<name>", "the name of the class");
  const start = names.atTop ? "" : "let ";
  const target = names.declare(name);
  const parent = cursor.accept("is") ? expression(unit, CALL) : "m.Object";
  // A class that is named like its superclass must not share its fields.
  const hasNamesake = outline.imports.some((found) => found.name === name.text && found.as !== name.text);
  const fieldPrefix = hasNamesake ? `${unit.name}.${name.text}` : name.text;
  const draft: Draft = {
    type: names.fresh(name.text),
    fieldPrefix,
    signatures: new Set(),
    statics: [],
    methodAttributes: [],
  };
  if (names.atTop) outline.classes.set(name.text, { at: name, signatures: draft.signatures });

  cursor.expect("{", '"{" on the line of the class');
  const methods = lines(unit, "}", () => method(unit, draft), true);
  cursor.expect("}", `the "}" of the class ${name.text}`);
  const values = [quote(name.text), parent, `{${methods}}`, `{${draft.statics.join("\n")}}`];
  if (own || draft.methodAttributes.length > 0) {
    values.push(`{self:${own ?? null},methods:${mapCode(draft.methodAttributes) ?? null}}`);
  }
  const declaration = start && `${start}${target}=null;`;
  return `${declaration}const ${draft.type}=${target}=${emit.support(name.line, "makeClass", values)};`;
}

/** Gives an instance method's code. A static one goes into the draft. */
function method(unit: Unit, draft: Draft): string {
  const { cursor } = unit;
  const own = attributes(unit);
  const isForeign = refuseForeign(unit);
  const isStatic = !!cursor.accept("static");
  const isConstructor = !isStatic && !!cursor.accept("construct");
  if (!cursor.sees("<name>") && (isConstructor || !cursor.sees("[", "!", "~") && !isOverloadable(cursor.next.kind))) {
    cursor.unexpected("the name of a method", IN_CLASS[cursor.next.kind]);
  }
  const token = cursor.take();
  const name = isConstructor ? `init ${token.text}` : token.text;
  if (isConstructor && !cursor.sees("(")) cursor.unexpected('"(" after the name of the constructor');
  const context = { ...draft, name, depth: unit.names.depth, isStatic, isConstructor };
  return within(unit, { method: context, inConstructor: isConstructor }, () => {
    const [signature, declared] = signatureFrom(unit, token, name);
    const full = isStatic ? `static ${signature}` : signature;
    // A constructor is also a static method.
    const rival = full.replace(/^(init|static) /, isStatic ? "init " : "static ");
    if (draft.signatures.has(full) || draft.signatures.has(rival)) {
      cursor.error(token, "duplicate-method", `This class already has "${full.replace(/^init/, "construct")}".`);
    }
    draft.signatures.add(full);
    if (own) draft.methodAttributes.push([full, own]);
    if (isForeign) return "";
    cursor.expect("{", '"{" on the line of the method');
    const code = `${quote(signature)}(${declared}){${functionBody(unit)}},`;
    if (isStatic) draft.statics.push(code);
    return isStatic ? "" : code;
  });
}

function signatureFrom(unit: Unit, { kind }: Token, name: string): [signature: string, parameters: string[]] {
  const { cursor, names } = unit;
  const single = () => {
    cursor.expect("(", '"(" and a parameter');
    return closedBy(unit, ")", names.declare(cursor.expect("<name>", "the name of a parameter")));
  };
  if (kind === "!" || kind === "~" || kind === "-" && !cursor.sees("(")) return [name, []];
  if (isOverloadable(kind)) return [`${name}(_)`, [single()]];
  const indices = kind === "[" ? parameters(unit, "]") : [];
  const getter = kind === "[" ? signatureOf("", indices.length, "[]") : name;
  if (cursor.accept("=")) return [`${getter}=(_)`, [...indices, single()]];
  if (kind === "[" || !cursor.accept("(")) return [getter, indices];
  cursor.skipLines();
  const declared = cursor.accept(")") ? [] : parameters(unit, ")");
  return [signatureOf(name, declared.length), declared];
}
