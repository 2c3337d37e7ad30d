/** Runs a game's Wren program. Its entities are those of classes/part.ts, which gets its classes from here. */
import { CORE_CLASSES, host, isClass, type ModuleBody, Program, toJs, WrenError } from "../../wren/mod.ts";
import type { Method, WrenClass } from "../../wren/classes.ts";
import { nextRandom } from "../../random.ts";
import { own } from "../../values/records.ts";
import { activate, activeMap } from "../classes/active.ts";
import type { Level } from "../classes/level.ts";
import { LEVEL_ID } from "../classes/entity_methods.ts";
import { Entity, fieldsOf, mapOf, PLACEMENT } from "../entities/entity.ts";
import { reportFailure } from "../events/guard.ts";
import type { LiveMap } from "../live_map.ts";
import type { LoadModule, WorldPart } from "../part.ts";
import { toWren } from "./border.ts";
import { bridge, type Call } from "./bridge.ts";
import { Figure, givenData, hostClasses, type Hosts } from "./host_classes.ts";
import { CONSTRUCTED, type Keeping } from "./saves/keeping.ts";
import { nameAll, Origins } from "./saves/origins.ts";
import { WrenReader } from "./saves/reader.ts";
import { WrenWriter } from "./saves/writer.ts";
import { ageSketch, showSketch } from "./sketch.ts";

export interface WrenData {
  /** By the name that `Module::Class` has for it: its file, and the classes that it defines. */
  modules: Record<string, [file: string, classes: string[]]>;
  /** The maps that got their level in Astro's way, and so start without the built-in figure. */
  levelsWithoutPlayer: string[];
}

export interface WrenPart extends WorldPart {
  /** Runs the modules, and throws if one does. `print` takes what they print. */
  start(print?: (line: string) => void): void;
  /** A module's variables. */
  variables(module: string): Record<string, unknown>;
  /** Gives the entity classes of a Wren file, and leaves other files to `load`. */
  before(load: LoadModule): LoadModule;
}

export default function wrenPart(data: WrenData, bodies: Record<string, ModuleBody>, hosts: Hosts): WrenPart {
  const modules = Object.entries(data.modules);
  const globals = hostClasses(hosts, (result) => [result].flat().forEach(construct));
  const program = new Program(bodies, globals);
  const classes: Record<string, WrenClass> = { ...CORE_CLASSES, ...globals, Figure };
  const entityClasses = new Set<object>();
  /** The generators that modules have made without a seed. */
  const dice: { seed: number }[] = [];
  const keepings = new WeakMap<LiveMap, Keeping>();
  let origins: Origins | undefined;
  /** The one whose values the module variables hold. */
  let current: Keeping | undefined;

  const variables = (module: string): Record<string, unknown> => program.load(data.modules[module][0].slice(0, -5));
  const isOurs = (value: unknown): value is Entity =>
    value instanceof Entity && entityClasses.has(value.constructor) && PLACEMENT in value;

  function start(print = log): void {
    if (origins) return;
    const seed = (generator: { seed: number }): number => dice.push(generator);
    Object.assign(host, { write: byLines(print), clock: () => 0, seed });
    const roots: Record<string, object> = {};
    for (const [module, [, names]] of modules) {
      const found = roots[`${module}::`] = variables(module);
      for (const name of names) {
        const type = found[name];
        if (!isClass(type)) continue;
        classes[`${module}::${name}`] = type;
        roots[`${module}::${name}.static`] = type.staticFields;
        if (!(type.prototype instanceof Entity)) continue;
        entityClasses.add(type);
        bridge(type, call);
      }
    }
    origins = new Origins({ ...classes, ...roots });
  }

  /** Two games may be open on one story, as when a load fails. */
  function enter(live: LiveMap): Keeping {
    activate(live);
    if (current?.live === live) return current;
    start();
    Object.assign(host, PLAYING);
    if (current) current.aside = origins!.snapshot();
    current = keepings.get(live) ??
      { live, origins: origins!, functions: new Map(), homes: new WeakMap(), standIns: new WeakMap() };
    keepings.set(live, current);
    origins!.restore(current.aside);
    return current;
  }

  const attempt: Call = (entity, name, key, first, second) => {
    try {
      (fieldsOf(entity)[key] as Method).call(entity, first, second);
    } catch (error) {
      if (!(error instanceof WrenError && error.trace[0])) throw error;
      const [{ file, line }] = error.trace;
      reportFailure(mapOf(entity).game, `${file}:${line}`, name, error.reason);
    }
  };

  /** Once: before `create`, or as soon as Wren code meets the entity. The map decides where it stands. */
  function construct(entity: unknown): void {
    if (!isOurs(entity) || CONSTRUCTED in (entity as object)) return;
    const [{ x, y, id }, live] = [entity, mapOf(entity)];
    Object.assign(entity, { [CONSTRUCTED]: true });
    if (id === LEVEL_ID && data.levelsWithoutPlayer.includes(live.name)) (entity as Level).has_player = false;
    // Its constructor may have had arguments.
    const first = own(data.modules, "init") && variables("init").start_level;
    if (first?.constructor === entity.constructor) Object.assign(entity, Object.fromEntries(Object.entries(first)));
    else attempt(entity, "constructor", "$init new()");
    if (id > LEVEL_ID || entity[PLACEMENT].baked.x || entity[PLACEMENT].baked.y) entity.set_pos(x, y);
    const isKnown = (value: object): boolean => origins!.names.has(value) || value instanceof Entity;
    for (
      const [made, name] of nameAll({ [`${live.name}#${id}`]: Object.fromEntries(Object.entries(entity)) }, isKnown)
    ) {
      if (typeof made === "function") current!.functions.set(made, name);
    }
  }

  const call: Call = (entity, name, key, first, second) => {
    enter(mapOf(entity));
    if (!(CONSTRUCTED in entity)) construct(entity);
    const last = name === "create" ? givenData.get(second as object) ?? toWren(second) : globals.World;
    attempt(entity, name, key, first instanceof Entity ? first : toWren(first), last);
  };

  /** Gives fields that an edit has added their first values, and makes the functions that the save names. */
  function constructAgain(live: LiveMap): void {
    const { game: { state }, isRestoring } = live;
    const { seed } = state;
    live.isRestoring = true;
    for (const entity of live.entities) {
      if (!own(live.saved.entities[entity.id] ?? undefined, CONSTRUCTED)) continue;
      const engines = Object.fromEntries(Object.entries(entity));
      construct(entity);
      Object.assign(entity, engines);
    }
    live.isRestoring = isRestoring;
    state.seed = seed;
  }

  return {
    start,
    variables,
    before: (load) => (file) => {
      if (!file.endsWith(".wren")) return load(file);
      start();
      const [module, [, names]] = modules.find(([, [known]]) => known === file)!;
      const all = names.map((name) => [name, classes[`${module}::${name}`]] as const);
      return Object.fromEntries(all.filter(([, type]) => entityClasses.has(type)));
    },
    classes: () => classes,
    reader(live) {
      const keeping = enter(live);
      const isFirst = !live.world.wren;
      // Constructors see the variables as they are, and what they do to them is undone.
      new WrenReader(keeping);
      constructAgain(live);
      const reader = new WrenReader(keeping);
      if (isFirst) { for (const generator of dice) generator.seed = PLAYING.seed(); }
      return reader;
    },
    writer: (live) => new WrenWriter(enter(live), (name) => own(data.modules, name.split("::")[0])?.[0]),
    step: ageSketch,
    drawOver: showSketch,
  };
}

function log(line: string): void {
  activeMap().game.host.effect({ type: "log", values: [line] });
}

function byLines(print: (line: string) => void): (bytes: string) => void {
  let pending = "";
  return (bytes) => {
    pending += bytes;
    if (!pending.endsWith("\n")) return;
    print(toJs(pending.slice(0, -1)));
    pending = "";
  };
}

const PLAYING = {
  write: byLines((line) => activeMap().isOpening || log(line)),
  clock: (): number => activeMap().world.time / 1000,
  seed: (): number => nextRandom(activeMap().game) * 2 ** 32 | 0,
};
