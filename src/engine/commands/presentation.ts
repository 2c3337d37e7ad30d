import type { Config } from "../../format/config/mod.ts";
import { notify } from "../dialog.ts";
import type { Game } from "../game.ts";
import { find, own } from "../values/records.ts";
import type { Dictionary, GameState, Value } from "../state.ts";
import type { CommandGroup } from "./table.ts";

export const SCREENSHAKE = "narrat-screenshake";

function animationOf({ animations }: Config, name: string): Config["animations"]["animations"][string] {
  if (name === SCREENSHAKE && !own(animations.animations, name)) {
    return { keyframes: name, options: { duration: 150, iterations: 3 } };
  }
  return find(animations.animations, name, "animation");
}

/** Starts an animation, and gives how long it lasts. */
function startAnimation({ config, host }: Game, selector: string, name: string, ms?: number, times?: number): number {
  const { keyframes: frames, options } = animationOf(config, name);
  const shake = [0, 5, -5, 5, 0].map((x) => ({ transform: `translateX(${x}px)` }));
  const keyframes = typeof frames === "string"
    ? find({ [SCREENSHAKE]: shake, ...config.animations.keyframes }, frames, "keyframes")
    : frames;
  const duration = ms || Number(options?.duration) || 0;
  // JSON, in which the config travels, turns YAML's `.inf` into null.
  const iterations = times || (options?.iterations === null ? Infinity : Number(options?.iterations)) || 1;
  host.effect({ type: "animate", selector, keyframes, timing: { ...options, duration, iterations } });
  return duration * iterations + (Number(options?.delay) || 0);
}

export function animate(game: Game, selector: string, name: string, ms?: number, times?: number): void {
  startAnimation(game, selector, name, ms, times);
}

export function animateWait(game: Game, selector: string, name: string, ms?: number, times?: number): void {
  const length = startAnimation(game, selector, name, ms, times);
  if (Number.isFinite(length)) game.state.pause = { kind: "timer", ms: length };
}

export const showNotification = (game: Game, text: string, description?: string, icon?: string): void =>
  notify(game, text, description, icon);

export function disableNotifications({ state }: Game): void {
  state.notificationsOff = true;
}

export function enableNotifications({ state }: Game): void {
  state.notificationsOff = false;
}

export function setDialogPanelMode({ state }: Game, mode: GameState["dialogPanelMode"]): void {
  state.dialogPanelMode = mode;
}

export function changePlayerCharacter({ state, config }: Game, id: string): void {
  config.characters.config.playerCharacter = state.cast.playerCharacter = id;
}

export function changeGameCharacter({ state, config }: Game, id: string): void {
  config.characters.config.gameCharacter = state.cast.gameCharacter = id;
}

export function changeScene(game: Game, scene: string, ...pairs: Value[]): void {
  const { state } = game;
  if (scene === "chapter-title") {
    const options: Dictionary = {};
    for (let at = 0; at + 1 < pairs.length; at += 2) options[pairs[at] as "title"] = pairs[at + 1];
    const { title = "", subtitle, duration = 2000, next_label: next } = options as Record<string, string | undefined>;
    state.nextCard = { kind: "title", ms: Number(duration), title, subtitle, next };
  } else if (["engine-splash", "game-splash", "start-menu"].includes(scene)) {
    // Storykiln has no splash screens, so their scenes lead to the title menu too.
    state.scene = "start-menu";
    state.stack = [];
  }
}

export const presentationCommands: CommandGroup = {
  title: "Presentation",
  module: import.meta.url,
  commands: {
    notify: {
      run: showNotification,
      params: ["text: string", "description?: string", "icon?: image"],
      doc: "Shows a notification.",
    },
    disable_notifications: { run: disableNotifications, params: [], doc: "Silences all notifications." },
    enable_notifications: { run: enableNotifications, params: [], doc: "Lets them be shown again." },
    animate: {
      run: animate,
      params: ["selector: string", "animation", "ms?: number", "times?: number"],
      doc: "Plays a configured animation, or `narrat-screenshake`, on an element.",
    },
    animate_wait: {
      run: animateWait,
      params: ["selector: string", "animation", "ms?: number", "times?: number"],
      doc: "The same, and waits for its end.",
    },
    set_dialog_panel_mode: {
      run: setDialogPanelMode,
      params: ["mode: 'auto'|'on'|'off'"],
      doc: "Whether the dialogue panel is shown.",
    },
    change_player_character: { run: changePlayerCharacter, params: ["character"], doc: "Who speaks the answers." },
    change_game_character: { run: changeGameCharacter, params: ["character"], doc: "Who speaks the narration." },
    change_scene: {
      run: changeScene,
      params: ["scene", "...options: any"],
      doc: "`start-menu`, `playing`, or `chapter-title` with pairs for `title`, `subtitle`, `duration`, `next_label`.",
    },
  },
};
