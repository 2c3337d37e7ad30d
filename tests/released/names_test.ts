import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { parseXml } from "@rgrove/parse-xml";
import { parse } from "yaml";
import { filesIn, matching, RELEASES, succeed } from "./support.ts";

/** Whether data has a path of the config reference, in which `ID` is any key and `[]` any entry. */
function has(value, [step, ...rest]) {
  if (step === undefined) return true;
  if (typeof value !== "object" || value === null) return false;
  if (step === "ID" || step === "[]") return Object.values(value).some((entry) => has(entry, rest));
  return Object.hasOwn(value, step) && has(value[step], rest);
}

function elementsOf(node) {
  return (node.children ?? []).filter(({ type }) => type === "element").flatMap((one) => [one, ...elementsOf(one)]);
}

function assertAll(names, isThere) {
  assert.notEqual(names.length, 0);
  assert.deepEqual(names.filter((name) => !isThere(name)), []);
}

for (const { id, path, names } of RELEASES) {
  // The starters are left out, since they were not written to cover anything.
  const sources = filesIn(path()).filter((file) => /^(games\/(everything|narrat)|warned)\//.test(file));
  const read = (...patterns) =>
    patterns.flatMap((pattern) => matching(sources, pattern)).map((file) => readFileSync(path(file), "utf8"));

  Deno.test(`the games of release ${id} use each of its script commands`, () => {
    const script = read("*.narrat").join("\n").replace(/"(\\.|[^"\\])*"|\/\/.*/g, '""');
    const used = new Set([...script.matchAll(/(?:^ +|\()([^\s():]+)/gm)].map(([, word]) => word));
    assertAll(names("commands"), (command) => used.has(command));
  });

  Deno.test(`the games of release ${id} use each of its config keys`, () => {
    for (const [file, keys] of Object.entries(names("config_keys"))) {
      const documents = read(`*/${file}`).map((text) => parse(file.endsWith(".md") ? text.split("---")[1] : text));
      assertAll(keys, (key) => documents.some((data) => has(data, key.replaceAll("[]", ".[]").split("."))));
    }
  });

  Deno.test(`the games of release ${id} use each of its map properties and classes`, () => {
    const elements = read("*.tmx", "*.tsx").flatMap((text) => elementsOf(parseXml(text)));
    const { properties, classes } = names("map_properties");
    for (const [owner, list] of Object.entries(properties)) {
      const used = elements.filter(({ name, parent }) => name === "property" && parent.parent.name === owner);
      assertAll(list, (name) => used.some(({ attributes }) => attributes.name === name));
    }
    // The property `type` stands in for the class.
    const used = elements.map(({ attributes }) => attributes.name === "type" ? attributes.value : attributes.type);
    assertAll(classes, (name) => used.includes(name));
  });

  Deno.test(`the code of release ${id} names each of its exports, members and plugin options`, () => {
    const code = read("*.ts", "*.js", "*.wren").join("\n");
    const imported = code.match(/^import [^;]*? from "storykiln[^"]*"/gm).join(" ").split(/\W+/);
    assertAll(Object.values(names("exports")).flat(), (name) => name === "default" || imported.includes(name));
    for (const [owner, members] of Object.entries(names("members"))) {
      // Instances of these classes go by many names.
      const before = ["Entity", "Level", "Hitbox"].includes(owner) ? "(\\.|^ +(override )?)" : `\\b${owner}\\.`;
      assertAll(members, (member) => new RegExp(`${before}${member}\\b`, "m").test(code));
    }
    const [config] = read("*/everything/_config.ts");
    assertAll(names("plugin_options"), (option) => new RegExp(option.replace(".", ": \\{[^}]*\\b")).test(config));
  });

  Deno.test(`the theme of release ${id} uses each of its CSS variables and selectors`, () => {
    const [theme] = read("*/everything/css/main.css");
    const { variables, givenVariables, selectors } = names("css");
    assertAll(variables, (name) => theme.includes(` ${name}:`));
    assertAll(givenVariables, (name) => theme.includes(`var(${name})`));
    assertAll(selectors, (selector) => theme.split(/[\s,]+/).includes(selector));
  });

  Deno.test(`each module still has the exports of release ${id}`, async () => {
    for (const [specifier, exports] of Object.entries(names("exports"))) {
      const module = await import(specifier);
      assertAll(exports, (name) => module[name] !== undefined);
    }
  });

  Deno.test(`the command line still has the commands and flags of release ${id}`, async () => {
    await Promise.all(
      Object.entries(names("cli")).map(async ([command, flags]) => {
        const help = await succeed(command, "--help");
        // An unknown command gets the general help, which succeeds too.
        assert.match(help, new RegExp(`Usage:\\s+\\$ storykiln ${command}\\b`));
        assertAll(["--help", ...flags], (flag) => help.split(/[\s,]+/).includes(flag));
      }),
    );
  });
}
