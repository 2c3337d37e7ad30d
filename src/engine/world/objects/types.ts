/** The types of object configs and of a map's `events.ts`. */
import type { Entity } from "../entities/entity.ts";

/** An entity with the properties that Tiled gave it. */
export type MapEntity = Entity & {
  objectiveName?: string;
  flavorText?: string;
  hackable?: boolean;
  /** Switches off a door or a trigger area. */
  disabled?: boolean;
  [property: string]: unknown;
};

export type Self<State = Record<string, unknown>> = Omit<Entity, "state" | "setState"> & {
  state: State;
  /** Merges into `state`, and calls `render`. */
  setState(changes?: Partial<State>): void;
  /**
   * The promise resolves after the animation's first pass. It never resolves if another animation replaces this one.
   */
  playAnimation(name: string, loop?: boolean): Promise<void>;
  sprite: { frame: number; visible: boolean; alpha: number; x: number; y: number; body: { enable: boolean } };
  objectiveName?: string;
  [property: string]: unknown;
};

/** What each event holds beside its `name`. */
export interface EventDetails {
  levelDidLoad: { levelName: string };
  levelWillUnload: { levelName: string };
  mapDidLoad: { mapName: string };
  playerDidInteract: { target: MapEntity };
  triggerAreaWasEntered: { target: MapEntity };
  triggerAreaWasExited: { target: MapEntity };
  /** After `startConversation`, `npc` holds only `conversation`. */
  conversationDidEnd: { npc: Partial<MapEntity> };
  timerDidTrigger: Record<string, unknown>;
  objectiveDidOpen: { target: MapEntity };
  objectiveDidClose: { target: MapEntity };
  objectiveFailed: { objective: string };
  objectiveCompleted: { objective: string; quest: string };
  objectiveCompletedAgain: { objective: string; quest: string };
}

export type MapEvent<Name extends keyof EventDetails = keyof EventDetails> = {
  [One in Name]: { name: One } & EventDetails[One];
}[Name];

/** The default export of `events.ts`. */
export type MapEventHandler = (event: MapEvent, world: World) => unknown;

type Touch = "onCollide" | "onCollideStart" | "onEnter" | "onEnterStart" | "onLeave";

/** Each is a function, or the name of a label. */
export type ObjectEvents<State> =
  & {
    [Name in keyof EventDetails as `on${Capitalize<Name>}`]?:
      | string
      | ((self: Self<State>, event: MapEvent<Name>, world: World) => unknown);
  }
  & { [Name in Touch]?: string | ((self: Self<State>, event: { name: string }, world: World) => unknown) };

export interface SpriteSheet {
  /** From the config's folder. */
  fileName: string;
  /** Without it, the image is one frame. */
  frameDimensions?: { width: number; height: number };
  type?: "spritesheet" | "image";
}

export interface SpriteAnimation {
  frames: number[];
  /** Frames a second. By default, the animation takes one second. */
  frameRate?: number;
  /** The key of a sheet among the sprite's `layers`. */
  layer?: string;
  /** By default, only the animation `idle` loops. */
  loop?: boolean;
}

export interface ObjectConfig<State = Record<string, unknown>> {
  spriteSheets?: Record<string, SpriteSheet>;
  spritesheets?: Record<string, SpriteSheet>;
  animations?: Record<string, SpriteAnimation>;
  properties?: {
    sprite?: {
      spriteSheet?: string;
      defaultFrameIndex?: number;
      useGidAsDefaultFrameIndex?: boolean;
      layers?: (string | { spriteSheet: string; defaultFrameIndex?: number; offset?: { x?: number; y?: number } })[];
    };
    idleAnimations?: {
      /** The weights of some of `animations`, or animations of their own. */
      animations: Record<string, number | SpriteAnimation>;
      shouldCycle?: boolean;
      minIdleTime?: number;
      maxIdleTime?: number;
    };
  };
  solid?: boolean;
  visible?: boolean;
  foreground?: boolean;
  conversation?: string;
  state?: State;
  events?: ObjectEvents<State>;
  /** Runs when the map opens, after a load too, and whenever `state` or a bound property changes. */
  render?(self: Self<State>, world: World): unknown;
}

export type KeyOrFilter = string | ((candidate: { instance: MapEntity; guid: number }) => unknown);

export interface Tween {
  /** Milliseconds. The default is 1000. */
  duration?: number;
}

/** An optional last argument `ms` delays the action by that many milliseconds of map time. */
export interface World {
  /** Plain data under a key that all maps share. It is saved. */
  getState<T = Record<string, unknown>>(key: string): T | undefined;
  setState(key: string, value: unknown): void;
  /** The value at a path, as a bound property names it. */
  getContext<T = unknown>(path: string): T;
  setContext(path: string, value: unknown): void;
  showEntities(which: KeyOrFilter, ms?: number): void;
  hideEntities(which: KeyOrFilter, ms?: number): void;
  destroyEntities(which: KeyOrFilter, ms?: number): void;
  forEachEntities<T = MapEntity>(which: KeyOrFilter, visit: (entity: T) => void, ms?: number): void;
  enableTransitionAreas(which: KeyOrFilter, ms?: number): void;
  disableTransitionAreas(which: KeyOrFilter, ms?: number): void;
  /** Runs a label once no script runs. The label chooses its portraits, so `avatar` is not used. */
  startConversation(label: string, avatar?: string, ms?: number): void;
  showNotification(html: string, ms?: number): void;
  screenShake(pixels?: number, ms?: number): void;
  /** Puts this point of the map, in pixels, in the middle. */
  tweenCameraToPosition(position: { x: number; y: number }, tween?: Tween): Promise<void>;
  tweenCameraToPlayer(tween?: Tween): Promise<void>;
  playBackgroundMusic(sound: string): void;
  disablePlayerMovement(): void;
  enablePlayerMovement(): void;
  /** Without `map`, `level` is a folder with a map `default`, or itself a map. */
  warp(level: string | undefined, entry?: string, map?: string): void;
  /** Adds one of each item to the inventory. */
  grantItems(items: string[]): void;
  /** Removes the whole stack of each item from the inventory. */
  removeItems(items: string[]): void;
  isObjectiveCompleted(objective: string | undefined, quest?: string): boolean;
  /** Makes an objective open again. */
  removeObjective(quest: string, objective: string): void;
  /** Starts or completes a quest, and gives it a title and a description for the journal. */
  updateQuestStatus(quest: string, title?: string, description?: string, complete?: boolean): void;
  /** Raises `timerDidTrigger` with the payload's keys. The timer is saved. */
  scheduleTimerEvent(payload: object, ms: number): void;
  /** Code that awaits this does not resume after a load. */
  wait(ms: number): Promise<void>;
  getCurrentMapName(): string;
  getCurrentLevelName(): string;
}
