/** What a narrat plugin would have added to a game, and what takes the place of each thing. */
import { nodesIn } from "../../javascript/parse.ts";
import { isCall, memberOf, nameOf, stringOf } from "../../javascript/syntax.ts";
import type { ModuleGraph } from "../module_graph.ts";
import { audienceOf } from "./conditions.ts";
import { type Member, membersOf, type Plugin } from "./registrations.ts";
import { type Code, codeOf, elementsOf, encloses, isFunction } from "./values.ts";

export interface Part {
  at: Code;
  /** Such as `The title button "Credits"`. */
  what: string;
  mend: string;
  /** Whether a player would notice that it is gone. */
  isSeen: boolean;
}

export interface Search {
  graph: ModuleGraph;
  /** Whether the game's scripts or config name something. */
  isNamed(name: string): boolean;
}

const MENDS = {
  titleButton: "The title menu takes no more buttons, but each page of the site gets a link in its corner. " +
    "Write one, such as credits.md, and remove this button.",
  menu: "The menus take no more buttons or tabs. A button in screens.yaml can run a label that shows the same.",
  setting: 'Describe it under "settings.customSettings" in common.yaml.',
  store: 'Keep its values in variables, which are saved: "data" for one game, and "global" for all.',
  gameStart: 'Do the same at the start of the label "main", with run_js or a command from commands.ts.',
  hook: "Nothing runs at that moment. A script can run code with run_js, or with a command from commands.ts.",
  scene: "A game cannot add scenes. Use a screen from screens.yaml, and change its look in the theme.",
  component: "Vue components cannot be shown. Use a screen's buttons, sprites or the HUD.",
  themes: "Import the first theme's CSS in src/index.ts. To switch, set a class on the body with run_js, and write " +
    "the other themes' rules under it. Nothing switches the config.",
  package: "Define the commands that it adds in commands.ts. Nothing takes the place of the rest.",
};

const HOOK =
  /^on(PageLoaded|NarratSetup|AppMounted|AssetsLoaded|Game(Setup|Start|Mounted|Unmounted|Dismounted)|StartScreenMounted)$/;
const SAVE_HOOK = /^(save|load|reset)$/;
const BUILT_IN_SCENES = ["engine-splash", "game-splash", "start-menu", "playing", "chapter-title"];
/** Code that names one of these changes the page, plays a sound, or reaches into narrat's state. */
const SEEN_WORK = /^(document|alert|Audio|AudioContext|use[A-Z]\w+)$/;

export function partsOf(plugin: Plugin, search: Search): Part[] {
  const { made, name, members, origin } = plugin;
  const isForThemes = /theme/i.test(name);
  if (members) {
    return members.flatMap((member) => partsOfMember(member, members, search))
      .map((part) => isForThemes && part.mend === MENDS.hook ? { ...part, mend: MENDS.themes } : part);
  }
  if (origin?.package === "narrat" && origin.name === "NarratPlugin") return [];
  const what = `The plugin${name && ` "${name}"`}${origin ? ` from "${origin.package}"` : ""}`;
  if (isForThemes) {
    // Until a script asks for a theme, which gets a warning of its own, only a first theme shows.
    const options = "arguments" in made.node ? made.node.arguments.map((node) => ({ ...made, node })) : [];
    const isSeen = options.some((option) => propertyOf(option, /^(initial|default)Theme$/, search.graph));
    return [{ at: made, what, mend: MENDS.themes, isSeen }];
  }
  const mend = origin?.name === "GodotPlugin" ? "Nothing takes its place." : MENDS.package;
  return [{ at: made, what, mend, isSeen: Boolean(origin) }];
}

export function menuButton(button: Code, graph: ModuleGraph): Part {
  return { at: button, what: titled("The menu button", button, graph), mend: MENDS.menu, isSeen: true };
}

/** The part for a call of `addNewScene`, if the code is one. */
export function sceneOf({ node, module }: Code, { graph, isNamed }: Search): Part | undefined {
  if (!isCall(node) || nameOf(node.callee) !== "addNewScene") return;
  const id = node.arguments[0] && textOf({ node: node.arguments[0], module }, /^id$/, graph);
  const isSeen = !id || BUILT_IN_SCENES.includes(id) || isNamed(id);
  return { at: { node, module }, what: id ? `The scene "${id}"` : "This scene", mend: MENDS.scene, isSeen };
}

function partsOfMember(member: Member, siblings: Member[], search: Search): Part[] {
  const { name, key, value } = member;
  const { graph } = search;
  const listed = (kind: string, mend: string): Part[] =>
    present(elementsOf(value, graph)).map((at) => ({ at, what: titled(kind, at, graph), mend, isSeen: true }));
  const keyed = (kind: string, mend: string, isSeen: boolean): Part[] =>
    codeOf(value, graph).flatMap((object) => membersOf(object, graph))
      .map(({ name, key }) => ({ at: key, what: `${kind} "${name}"`, mend, isSeen }));
  switch (name) {
    case "startMenuButtons":
      return listed("The title button", MENDS.titleButton);
    case "customMenuButtons":
      return listed("The menu button", MENDS.menu);
    case "customMenuTabs":
      return listed("The menu tab", MENDS.menu);
    case "customSettings":
      return keyed("The setting", MENDS.setting, true);
    case "customStores":
      return keyed("The store", MENDS.store, false);
    case "loadingPromises":
      return present(elementsOf(value, graph)).slice(0, 1)
        .map(() => ({ at: key, what: "What the game waits for as it loads", mend: MENDS.hook, isSeen: false }));
    default:
      return HOOK.test(name) || SAVE_HOOK.test(name) ? partsOfHook(member, siblings, search) : [];
  }
}

function partsOfHook({ name, key, value }: Member, siblings: Member[], search: Search): Part[] {
  const { graph } = search;
  const hooks = codeOf(value, graph);
  if (hooks.length > 0 && hooks.every(({ node }) => isEmpty(node))) return [];
  const what = `The hook "${name}"`;
  if (SAVE_HOOK.test(name)) return [{ at: key, what, mend: MENDS.store, isSeen: false }];
  const work = workOf(hooks, siblings, graph);
  const added = work.flatMap((code) => sceneOf(code, search) ?? componentOf(code) ?? []);
  if (added.length > 0) return added;
  const isSeen = work.some((code) =>
    code.node.type === "Identifier" && SEEN_WORK.test(code.node.name) && audienceOf(code, graph) === "players"
  );
  return [{ at: key, what, mend: name === "onGameStart" ? MENDS.gameStart : MENDS.hook, isSeen }];
}

function componentOf({ node, module }: Code): Part | undefined {
  if (!isCall(node) || nameOf(node.callee) !== "createApp") return;
  const name = nameOf(node.arguments[0]);
  return {
    at: { node, module },
    what: `The component${name ? ` "${name}"` : ""}`,
    mend: MENDS.component,
    isSeen: true,
  };
}

/** All code of some functions, and of the game's functions and the plugin's methods that they call, but no logging. */
function workOf(hooks: Code[], siblings: Member[], graph: ModuleGraph): Code[] {
  const functions = new Map(hooks.map((hook) => [hook.node, hook]));
  const work: Code[] = [];
  // A Map's iterator also visits what is added on the way.
  for (const { node: body, module } of functions.values()) {
    const nodes = nodesIn(body);
    const logs = nodes.filter((node) =>
      isCall(node) && "object" in node.callee && nameOf(node.callee.object) === "console"
    );
    for (const node of nodes.filter((node) => !logs.some((log) => encloses(log, node)))) {
      work.push({ node, module });
      if (!isCall(node)) continue;
      const { callee } = node;
      const targets = "object" in callee && callee.object.type === "ThisExpression"
        ? siblings.filter(({ name }) => name === memberOf(callee)).map(({ value }) => value)
        : codeOf({ node: callee, module }, graph);
      for (const target of targets) if (isFunction(target.node)) functions.set(target.node, target);
    }
  }
  return work;
}

function isEmpty(node: Code["node"]): boolean {
  const body = "body" in node ? node.body : undefined;
  return Boolean(body && "type" in body && body.type === "BlockStatement" && body.body.length === 0);
}

function present(values: Code[]): Code[] {
  return values.filter(({ node }) => node.type !== "NullLiteral" && nameOf(node) !== "undefined");
}

/** A kind of thing with the text or the id that its options give it. */
function titled(kind: string, options: Code, graph: ModuleGraph): string {
  const described = propertyOf(options, /^config$/, graph) ?? options;
  const text = textOf(described, /^(text|label)$/, graph) ?? textOf(described, /^id$/, graph) ?? stringOf(options.node);
  return text ? `${kind} "${text}"` : kind;
}

function propertyOf(object: Code, key: RegExp, graph: ModuleGraph): Code | undefined {
  return codeOf(object, graph).flatMap((code) => membersOf(code, graph)).find(({ name }) => key.test(name))?.value;
}

function textOf(object: Code, key: RegExp, graph: ModuleGraph): string | undefined {
  const value = propertyOf(object, key, graph);
  return value && stringOf(codeOf(value, graph)[0]?.node);
}
