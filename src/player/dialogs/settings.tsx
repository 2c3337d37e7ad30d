import type { VNode } from "preact";
import type { Game } from "../../engine/game.ts";
import { leaveGame } from "../../engine/inputs.ts";
import { stringsKey } from "../../format/program.ts";
import { hasAudio } from "../../format/audio.ts";
import type { PartProps } from "../feature.ts";
import { canSpeak } from "../reading/voice.ts";
import { saveButtons } from "../saves/buttons.ts";
import { tend } from "../saves/upkeep/mod.ts";
import { isOnTitle } from "../session.ts";
import { buttonText } from "../texts.ts";
import { Button } from "../ui/button.tsx";
import { Modal } from "../ui/modal.tsx";
import { inNarratLayout } from "../ui/narrat_layout.ts";
import { NarratSettings, type SettingGroup } from "./narrat/settings.tsx";
import { type Field, SettingWidget } from "./setting_widget.tsx";
import { SETTING_TEXTS } from "./texts.ts";

type TextId = keyof typeof SETTING_TEXTS;

export function SettingsDialog({ session }: PartProps): VNode {
  const { game } = session;
  const leave = (): void => {
    session.autosave();
    tend(session);
    session.close();
    session.act(leaveGame);
  };
  const isNarrat = inNarratLayout(session);
  const groups = groupsOf(game, isNarrat);
  return (
    <Modal session={session} title="settings" class="system-menu menu-modal">
      {isNarrat
        ? <NarratSettings session={session} groups={groups} />
        : groups.map(({ id, title, fields }) => (
          <div key={id} class="modal-section" tabIndex={-1}>
            {groups.length > 1 && <h3>{title}</h3>}
            {fields.map(([id, field]) => <Row key={id} session={session} id={id} field={field} />)}
          </div>
        ))}
      <div class="modal-footer">
        {!isOnTitle(game) && saveButtons(session, "settings").map(({ id, dialog, narratClass }) => (
          <Button
            key={id}
            class={`system-menu-button ${narratClass}`}
            text={game.text(buttonText(game.config, id))}
            press={() => session.open(dialog)}
          />
        ))}
        <FullscreenButton session={session} />
        {!isOnTitle(game) && (
          <Button
            class="system-menu-button return-main-menu-button"
            text={game.text(buttonText(game.config, "main-menu"))}
            press={leave}
          />
        )}
      </div>
    </Modal>
  );
}

function groupsOf(game: Game, isNarrat: boolean): SettingGroup[] {
  const fields = Object.entries({ ...builtInFields(game), ...game.config.common.settings?.customSettings });
  // Themes pick a group by its position, and narrat has the sound first and the language among the others.
  const groupOf = ([id, { category = "misc" }]: [string, Field]): string =>
    isNarrat && id === "language" ? "misc" : category;
  return [...new Set([...isNarrat ? ["audio"] : [], ...fields.map(groupOf)])].map((id) => ({
    id,
    title: /^(text|audio|misc)$/.test(id) ? SETTING_TEXTS[id as TextId] : game.text(id),
    fields: fields.filter((field) => groupOf(field) === id),
  })).filter(({ fields }) => fields.length > 0);
}

function Row({ session, id, field }: PartProps & { id: string; field: Field }): VNode {
  const { game } = session;
  return (
    <div class="setting-item">
      <div>
        <label class="setting-label" for={`setting-${id}`}>{game.text(field.name)}</label>
        {field.description && (
          <small id={`setting-${id}-description`} class="setting-description">{game.text(field.description)}</small>
        )}
      </div>
      <SettingWidget session={session} id={id} field={field} controlId={`setting-${id}`} />
    </div>
  );
}

function FullscreenButton({ session }: PartProps): VNode | null {
  if (!document.fullscreenEnabled || session.game.config.common.graphics?.allowFullscreen === false) return null;
  const isFull = Boolean(document.fullscreenElement);
  const toggle = (): void => {
    // The full screen would cover a dialog that was opened before it.
    session.close();
    const changed = isFull ? document.exitFullscreen() : document.getElementById("narrat")!.requestFullscreen();
    changed.catch(() => session.emit({ type: "notify", text: SETTING_TEXTS.noFullscreen }));
  };
  return (
    <Button
      class="system-menu-button fullscreen-button"
      text={isFull ? SETTING_TEXTS.leaveFullscreen : SETTING_TEXTS.fullscreen}
      press={toggle}
    />
  );
}

/** Only the settings that have an effect in this game. */
function builtInFields({ config, resources, story }: Game): Record<string, Field> {
  const fields: Record<string, Field> = {};
  const slider = (id: TextId, category: string, minValue: number, maxValue: number, step: number): void => {
    // The dialog changes its size with the text, which would pull the slider from under the pointer.
    const liveUpdate = id !== "fontSize";
    fields[id] = { type: "number", name: SETTING_TEXTS[id], category, minValue, maxValue, step, liveUpdate };
  };
  const list = (id: TextId, choices: NonNullable<Field["choices"]>): void => {
    if (choices.length > 1) fields[id] = { type: "choice", name: SETTING_TEXTS[id], category: "text", choices };
  };
  fields.animateText = { type: "boolean", name: SETTING_TEXTS.animateText, category: "text" };
  slider("textSpeed", "text", 0, Math.max(80, config.common.dialogPanel.textSpeed), 1);
  slider("fontSize", "text", 12, Math.max(28, config.common.layout.defaultFontSize), 1);
  fields.skipOnlyRead = { type: "boolean", name: SETTING_TEXTS.skipOnlyRead, category: "text" };
  if (canSpeak()) fields.selfVoicing = { type: "boolean", name: SETTING_TEXTS.selfVoicing, category: "text" };
  if (config.fonts.allowChoosingFont) {
    const sets = Object.entries(config.fonts.fontSets);
    list("fontChoice", sets.map(([value, fonts]) => ({ value, label: fonts.body?.name ?? value })));
  }
  const { languages, defaultLanguage } = config.localization;
  const translated = Object.entries(languages).filter(([id]) =>
    id === defaultLanguage || resources.exists(stringsKey(id))
  );
  list("language", translated.map(([value, { name }]) => ({ value, label: name })));
  if (hasAudio(config) || story.world) {
    const volumes = ["masterVolume", "musicVolume", "ambientVolume", "soundVolume"] as const;
    for (const id of volumes) slider(id, "audio", 0, 1, 0.05);
  }
  return fields;
}
