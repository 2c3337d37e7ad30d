/** One of narrat's save slots as a game state. Older versions lack some parts, which then start afresh. */
import type { Config } from "../../../format/config/mod.ts";
import { newState } from "../../new_state.ts";
import { own, put } from "../../values/records.ts";
import type { Dictionary, GameState, LogEntry, Profile, ScreenObject } from "../../state.ts";
import { SAVED_LOG_ENTRIES } from "../mod.ts";

type Settings = Partial<Record<"baseSettings" | "customSettings", Profile["settings"]>>;

export interface NarratFile {
  slots: { id: string; slotType: string; saveData: NarratSave | null }[];
  lastSaveSlot?: string;
  globalSave?: {
    data?: Dictionary;
    achievements?: { achievements?: Record<string, { unlocked: boolean; unlockTime?: string }> };
    settings?: Settings;
  };
}

export interface NarratSave {
  metadata?: { name?: string; saveDate?: string };
  vm: { lastLabel: string; data: Dictionary };
  main?: { playTime?: number };
  dialog?: { dialog?: { speaker?: string; pose?: string; text?: string }[] };
  inventory?: { items?: GameState["items"]; interactionTags?: Record<string, { blockedInteraction?: boolean }> };
  quests?: { quests?: GameState["quests"] };
  skills?: Partial<Pick<GameState, "skills" | "skillChecks">>;
  hud?: { hudStats?: GameState["stats"]; visible?: boolean };
  screens?: { layers?: unknown[]; currentScreen?: string; buttons?: GameState["buttons"] };
  screenObjects?: { tree?: string[]; objectsList?: Record<string, Dictionary> };
  audio?: { modes?: Record<string, { channels?: ({ audio?: string | null } | null)[] }> };
  config?: GameState["cast"];
  rendering?: { dialogPanelMode?: GameState["dialogPanelMode"] };
  settings?: Settings;
}

export function stateFromNarrat(old: NarratSave, config: Config): GameState {
  const fresh = newState(config);
  const { vm, inventory, skills, hud, screens, screenObjects } = old;
  const objects = reviveObjects(screenObjects?.objectsList ?? {}, vm.data);
  const log = logFrom(old, config);
  return {
    ...fresh,
    scene: "playing",
    data: vm.data,
    stack: [{ label: vm.lastLabel, line: 0, step: 0, operands: [], locals: {} }],
    lastJump: vm.lastLabel,
    // narrat's dice have no state, so the time of the save seeds ours.
    seed: Date.parse(old.metadata?.saveDate ?? "") | 0,
    playTime: old.main?.playTime ?? 0,
    log,
    items: inventory?.items ?? fresh.items,
    disabledTags: disabledTagsFrom(old, config),
    quests: old.quests?.quests ?? fresh.quests,
    skills: skills?.skills ?? fresh.skills,
    skillChecks: skills?.skillChecks ?? {},
    stats: hud?.hudStats ?? fresh.stats,
    hudHidden: hud?.visible === false,
    screens: (screens?.layers ?? [screens?.currentScreen ?? "default"]).map((id) =>
      typeof id === "string" ? id : undefined
    ),
    buttons: screens?.buttons ?? fresh.buttons,
    objects: (screenObjects?.tree ?? []).flatMap((id) => own(objects, id) ?? []),
    audio: audioFrom(old),
    cast: old.config ?? {},
    dialogPanelMode: old.rendering?.dialogPanelMode ?? "auto",
  };
}

/** narrat also lists the tags that are blocked only because a script runs. */
function disabledTagsFrom({ inventory }: NarratSave, { common }: Config): GameState["disabledTags"] {
  const blocked = Object.entries(inventory?.interactionTags ?? {}).filter(([tag, { blockedInteraction }]) =>
    blockedInteraction && !own(common.interactionTags, tag)?.onlyInteractOutsideOfScripts
  );
  return Object.fromEntries(blocked.map(([tag]) => [tag, true]));
}

function logFrom({ dialog }: NarratSave, { characters }: Config): LogEntry[] {
  const { gameCharacter } = characters.config;
  const lines = (dialog?.dialog ?? []).filter(({ text }) => text && typeof text === "string").slice(-SAVED_LOG_ENTRIES);
  // narrat's text has its quotation marks already.
  return lines.map(({ speaker, pose, text }, serial) => ({
    serial,
    kind: "narrate",
    who: speaker ?? gameCharacter,
    pose,
    text: text!,
  }));
}

function audioFrom({ audio }: NarratSave): GameState["audio"] {
  const playing: GameState["audio"] = {};
  for (const [name, mode] of [["music", "music"], ["ambiant", "ambient"], ["ambient", "ambient"]]) {
    audio?.modes?.[name]?.channels?.forEach((channel, index) => {
      if (channel?.audio) playing[`${mode}:${index}`] = { id: channel.audio, paused: false };
    });
  }
  return playing;
}

/** narrat stores each screen object once, and its id wherever a variable or another object holds it. */
function reviveObjects(stored: Record<string, Dictionary>, data: Dictionary): Record<string, ScreenObject> {
  const holders = new Set<Dictionary>([data, ...Object.values(stored)]);
  for (const holder of holders) {
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value !== "object" || value === null) continue;
      const { _entityType, id } = value as Dictionary;
      const object = _entityType === "screenObject" ? own(stored, String(id)) : undefined;
      if (object) put(holder, key, object);
      else holders.add(value as Dictionary);
    }
  }
  const resolve = (link: unknown): Dictionary | undefined =>
    typeof link === "string" ? own(stored, link) : link as Dictionary | undefined;
  for (const object of Object.values(stored)) {
    object.parent = resolve(object.parent);
    object.children = (object.children as unknown[] ?? []).flatMap((child) => resolve(child) ?? []);
  }
  return stored as Record<string, ScreenObject>;
}
