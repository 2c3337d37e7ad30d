import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join, matchesGlob } from "node:path";
import { Ajv } from "ajv";
import * as fc from "fast-check";
import { parse } from "yaml";
import { mapSchema } from "../../src/build/maps/ascii/schema.ts";
import { conform } from "../../src/build/source/config/conform.ts";
import { Origins } from "../../src/build/source/data/origins.ts";
import { Report, startOf } from "../../src/build/source/diagnostics.ts";
import { filesIn } from "../../src/build/source/layout/files.ts";
import { loadGame } from "../../src/build/source/mod.ts";
import { configSchema } from "../../src/build/source/schema/mod.ts";
import { formatDiagnostics } from "../../src/build/source/print_diagnostics.ts";
import { editorSettings } from "../../src/lsp/editor_settings.ts";
import { gameOf } from "../../src/lsp/find_game.ts";
import { convert, type Schema } from "../../src/lsp/schemas/convert.ts";
import { SCHEMA_FILES } from "../../src/lsp/schemas/files.ts";
import { jsonSchemas } from "../../src/lsp/schemas/mod.ts";
import { generatedFiles } from "../../tools/config_reference.ts";
import { hasShared, PROJECT, SHARED, tempFolder } from "../support/files.ts";
import { HELLO, renderGame } from "../support/site.ts";

const SCHEMAS = jsonSchemas();
const ajv = new Ajv({ allowUnionTypes: true, strictTuples: false, strictTypes: false, keywords: ["doNotSuggest"] });
const accepts = (name: string, value: unknown) => ajv.validate(SCHEMAS[name], value);

/** Tries each file that a schema is for, and that the loader has no fault with. Gives their number. */
function tryFilesIn(folder: string) {
  const faulty = new Map<string, string[]>();
  return filesIn(folder, /\.yaml$/).filter((file) => {
    const name = Object.keys(SCHEMA_FILES).find((name) => SCHEMA_FILES[name].some((glob) => matchesGlob(file, glob)));
    const game = name && gameOf(file);
    if (!game) return false;
    if (!faulty.has(game)) {
      const report = new Report();
      loadGame(game, report);
      faulty.set(game, report.diagnostics.map(({ file }) => file));
    }
    if (faulty.get(game)!.includes(file)) return false;
    const value = parse(readFileSync(file, "utf8"), { merge: true });
    assert(accepts(name, value), `${file}: ${ajv.errorsText()}`);
    return true;
  }).length;
}

Deno.test("the schemas and the config reference are current: run `deno task docs`", () => {
  for (const [path, text] of generatedFiles()) assert(readFileSync(join(PROJECT, path), "utf8") === text, path);
  const names = readdirSync(join(PROJECT, "schemas")).map((name) => basename(name, ".json"));
  assert.deepEqual(names.sort(), Object.keys(SCHEMA_FILES).sort());
});

Deno.test("every key has a description, and defaults are told", () => {
  for (const [name, schema] of Object.entries(SCHEMAS)) {
    assert(ajv.validateSchema(schema), name);
    JSON.stringify(schema, (_, value) => {
      const keys = value?.additionalProperties !== undefined ? Object.entries<Schema>(value.properties ?? {}) : [];
      for (const [key, { description }] of keys) assert(description, `${name}: ${key}`);
      return value;
    });
  }
  assert.equal(SCHEMAS.common.properties!.saves.properties!.slots.default, 10);
});

Deno.test("the schemas accept the example game", () => assert(tryFilesIn(join(PROJECT, "content")) >= 5));

Deno.test("the schemas accept new games, with their maps and walkthroughs", () => {
  assert(tryFilesIn(join(PROJECT, "templates")) >= 6);
  assert(!accepts("walkthrough", { steps: [{ press: "JUMP" }] }));
  assert(!accepts("walkthrough", { steps: [{ pik: 0 }] }));
});

Deno.test("the schema of strings agrees with the loader, and both endings of YAML are matched", () => {
  const cases = { "": true, "a: { b: c }": true, "translation: { a: b }": true, "translation: a": false, "- a": false };
  for (const [text, isValid] of Object.entries(cases)) {
    using game = tempFolder({ "scripts/main.narrat": "", "strings/strings_de.yml": text });
    const report = new Report();
    loadGame(game.path, report);
    assert.deepEqual([accepts("strings", parse(text)), report.diagnostics.length === 0], [isValid, isValid], text);
  }
  const files = { items: "config/items.yml", map: "a.map.yml", walkthrough: "walkthroughs/act/a.yml" };
  for (const [name, file] of Object.entries(files)) {
    assert(SCHEMA_FILES[name].some((glob) => matchesGlob(`/game/${file}`, glob)), file);
  }
});

Deno.test("the schemas accept narrat's games", { ignore: !hasShared }, () => {
  assert(tryFilesIn(join(SHARED, "conformance/script")) >= 20);
});

Deno.test("a schema and the loader agree on the shapes of narrat's versions", () => {
  const cases: [string, string, boolean][] = [
    ["items", "", true],
    ["items", "bread: { name: Bread }", true],
    ["items", "items: { bread: }", true],
    ["items", "items: {}\nbread: { name: Bread }", false],
    ["items", "items: [{ name: Bread }]", false],
    ["audio", "files: { calm: { path: calm.mp3 } }", true],
    ["audio", "files: { calm: { loop: true } }", false],
    ["audio", "audioTriggers: { onJump: hop }", false],
    ["screens", "screens: { shop: { buttons: [door, { id: till, action: pay }] } }", true],
    ["skillChecks", "rollRange: 100", true],
    ["skillChecks", "options: { diceRange: [1, 0] }", false],
    [
      "config",
      "gameTitle: 1984\nitems: { bread: {} }\nmusic: { calm: { path: a.mp3 } }\nhotkeys: { skip: true }",
      true,
    ],
    ["config", "common: { gameTitle: Tale }\nlayout: { dialogPanel: { width: 400 } }", true],
    ["config", "items: bread", false],
  ];
  for (const [name, text, isValid] of cases) {
    using game = tempFolder({ "scripts/main.narrat": "", [`config/${name}.yaml`]: text });
    const report = new Report();
    loadGame(game.path, report);
    assert.deepEqual([accepts(name, parse(text)), report.diagnostics.length === 0], [isValid, isValid], text);
  }
});

/** Values of about the schema's shape, with a wrong one here and there. */
function valuesNear(schema: Schema): fc.Arbitrary<unknown> {
  const { properties, required = [], additionalProperties: entry, items, anyOf, enum: values } = schema;
  const stray = fc.constantFrom<unknown>(null, true, false, -1, 0, 0.5, 1, 21, 300, "a", "EUR", [], [1, 2], {}, {
    odd: 1,
  });
  const fitting = properties
    ? fc.subarray(Object.keys(properties), { minLength: 1, maxLength: 1 }).chain((keys) =>
      fc.record(Object.fromEntries([...keys, ...required].map((key) => [key, valuesNear(properties[key])])))
    )
    : typeof entry === "object"
    ? fc.record({ id: valuesNear(entry) })
    : items
    ? fc.tuple(...[items].flat().map(valuesNear))
    : anyOf
    ? fc.oneof(...anyOf.map(valuesNear))
    : values && fc.constantFrom(...values);
  return fitting ? fc.oneof({ arbitrary: fitting, weight: 8 }, stray) : stray;
}

Deno.test("a schema rejects exactly what its validator does", async () => {
  const place = { key: startOf("/a"), value: startOf("/a") };
  for (const validator of [...Object.values(configSchema.entries), mapSchema]) {
    const schema = convert(validator);
    const validate = ajv.compile(schema);
    await fc.assert(
      fc.property(valuesNear(schema), (value) => {
        const report = new Report();
        const loading = { root: "/", publicDir: "/", report, origins: new Origins(), configFiles: new Set<string>() };
        conform(validator, { value, path: [], place }, loading);
        assert.equal(validate(value), report.diagnostics.length === 0, report.diagnostics[0]?.message);
      }),
      { seed: 1, numRuns: 300 },
    );
  }
});

Deno.test("VS Code's task reads the diagnostics that check prints", () => {
  const { pattern } = JSON.parse(editorSettings()[".vscode/tasks.json"]).tasks[0].problemMatcher;
  const found = { file: "/my game/a.narrat", line: 3, column: 8, code: "unknown-label", message: 'No "a: [b]".' };
  const match = new RegExp(pattern.regexp).exec(formatDiagnostics([{ ...found, severity: "error" }]).split("\n")[0])!;
  for (const [key, value] of Object.entries(found)) assert.equal(match[pattern[key]], String(value));
});

Deno.test("an object's config has a schema", () => {
  assert(accepts("object", { sprite: "jar.png", state: { coins: 3 }, onCollide: "break_jar", weight: 2 }));
  assert(!accepts("object", { solid: "yes" }));
  assert(!accepts("object", { events: { onCollide: 3 } }));
  assert(!accepts("object", { animations: { idle: { frameRate: 0 } } }));
});

Deno.test("the schema of front matter agrees with the build", async () => {
  const cases = {
    "title: 1984\ntags: [a]\norder: 2\nurl: /b/\nnav: false": true,
    "game: { label: main, inline: true }\naudio: { music: false, volume: 0.5 }": true,
    "title: [a]": false,
    "url: b": false,
    "draft: no": false,
    "game: { lable: main }": false,
    "audio: { volume: -1 }": false,
  };
  for (const [text, isValid] of Object.entries(cases)) {
    using game = tempFolder({ ...HELLO, "a.md": `---\n${text}\n---\nText.` });
    const { diagnostics } = await renderGame(game.path);
    assert.deepEqual([accepts("page", parse(text)), diagnostics.length === 0], [isValid, isValid], text);
  }
});
