import type { VNode } from "preact";
import type { Game } from "../../engine/game.ts";
import { leaveGame } from "../../engine/inputs.ts";
import { changeSetting, getSetting } from "../../engine/settings.ts";
import type { CustomSetting } from "../../format/config_common.ts";
import { stringsKey } from "../../format/program.ts";
import type { PartProps } from "../feature.ts";
import { isOnTitle } from "../session.ts";
import { buttonText, type TextId, TEXTS } from "../texts.ts";
import { Button, Modal } from "../ui/modal.tsx";

type Field = Omit<CustomSetting, "defaultValue">;

export function SettingsDialog({ session }: PartProps): VNode {
  const { game } = session;
  const leave = (): void => {
    session.autosave();
    session.close();
    session.act(leaveGame);
  };
  return (
    <Modal session={session} title="settings">
      {Object.entries({ ...builtInFields(game), ...game.config.common.settings?.customSettings }).map(([id, field]) => (
        <label key={id} class="setting-item">
          <span class="setting-label">
            {game.text(field.name)}
            {field.description && <small class="setting-description">{game.text(field.description)}</small>}
          </span>
          <Widget session={session} id={id} field={field} />
        </label>
      ))}
      <div class="modal-footer">
        {!isOnTitle(game) && <Button text={game.text(buttonText(game.config, "main-menu"))} press={leave} />}
      </div>
    </Modal>
  );
}

/** Only the settings that have an effect in this game. */
function builtInFields({ config, resources }: Game): Record<string, Field> {
  const fields: Record<string, Field> = {};
  const slider = (id: TextId, minValue: number, maxValue: number, step: number): void => {
    fields[id] = { type: "number", name: TEXTS[id], minValue, maxValue, step };
  };
  const list = (id: TextId, choices: NonNullable<Field["choices"]>): void => {
    if (choices.length > 1) fields[id] = { type: "choice", name: TEXTS[id], choices };
  };
  fields.animateText = { type: "boolean", name: TEXTS.animateText };
  slider("textSpeed", 0, Math.max(80, config.common.dialogPanel.textSpeed), 1);
  slider("fontSize", 12, Math.max(28, config.common.layout.defaultFontSize), 1);
  if (config.fonts.allowChoosingFont) {
    const sets = Object.entries(config.fonts.fontSets);
    list("fontChoice", sets.map(([value, fonts]) => ({ value, label: fonts.body?.name ?? value })));
  }
  const { languages, defaultLanguage } = config.localization;
  const translated = Object.entries(languages).filter(([id]) =>
    id === defaultLanguage || resources.exists(stringsKey(id))
  );
  list("language", translated.map(([value, { name }]) => ({ value, label: name })));
  if (Object.keys(config.audio.files).length > 0) {
    for (const id of ["masterVolume", "musicVolume", "ambientVolume", "soundVolume"] as const) slider(id, 0, 1, 0.05);
  }
  return fields;
}

function Widget({ session, id, field }: PartProps & { id: string; field: Field }): VNode {
  const { game } = session;
  const value = getSetting(game, id);
  // As an action, so that another language is loaded before it is shown.
  const change = (next: unknown): Promise<void> => session.act(changeSetting, id, next);
  const onInput = ({ target }: Event): Promise<void> => change((target as HTMLInputElement).value);
  if (field.type === "boolean") {
    return (
      <input
        type="checkbox"
        checked={Boolean(value)}
        onInput={() => change(!value)}
      />
    );
  }
  if (field.type === "string") return <input type="text" class="nrt-input" value={String(value)} onInput={onInput} />;
  if (field.type === "choice") {
    return (
      <select class="nrt-input nrt-select" value={String(value)} onInput={onInput}>
        {field.choices?.map(({ value, label }) => <option key={value} value={value}>{game.text(label)}</option>)}
      </select>
    );
  }
  const { minValue, maxValue, step } = field;
  // The text speed is a time for each letter, so its slider runs backwards: right is faster.
  const dir = id === "textSpeed" ? "rtl" : undefined;
  return (
    <input type="range" dir={dir} min={minValue} max={maxValue} step={step} value={Number(value)} onInput={onInput} />
  );
}
