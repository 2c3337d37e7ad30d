import type { VNode } from "preact";
import { changeSetting, getSetting, type Setting } from "../../engine/settings.ts";
import { mask, unmask } from "../../engine/values/typed_text.ts";
import type { CustomSetting } from "../../format/config/common.ts";
import type { PartProps } from "../feature.ts";
import { Button } from "../ui/button.tsx";
import { SETTING_TEXTS } from "./texts.ts";

export type Field = Omit<CustomSetting, "defaultValue">;

/** A number with more values than this gets a slider, whatever its `presentation`. */
const MAX_LISTED = 100;

interface WidgetProps extends PartProps {
  id: string;
  field: Field;
  /** The id of the control's element. */
  controlId: string;
  sliderClass?: string;
}

/** The control of one setting. A `presentation` that does not fit the type gives way to the type's own. */
export function SettingWidget({ session, id, field, controlId, sliderClass }: WidgetProps): VNode {
  const { game } = session;
  const { type, presentation, minValue, maxValue, step, liveUpdate } = field;
  const value = getSetting(game, id);
  const shared = { id: controlId, "aria-describedby": field.description && `setting-${id}-description` };
  // As an action, so that another language is loaded before it is shown.
  const change = (next: Setting): Promise<void> => session.act(changeSetting, id, next);
  const on = (read: (text: string) => Setting, live = liveUpdate !== false) => ({
    [live ? "onInput" : "onChange"]: ({ target }: Event) => change(read((target as HTMLInputElement).value)),
  });
  const options = optionsOf(field);
  if (presentation === "cycle" && options.length > 0) {
    const current = options.findIndex((option) => String(option.value) === String(value));
    const label = game.text(options[current]?.label ?? String(value));
    return (
      <Button
        {...shared}
        class="setting-cycle"
        aria-label={`${game.text(field.name)}: ${label}`}
        text={label}
        press={() => change(options[(current + 1) % options.length].value)}
      />
    );
  }
  if (type === "choice" || (presentation === "dropdown" && options.length > 0)) {
    return (
      <select {...shared} class="nrt-input nrt-select" value={String(value)} {...on(String)}>
        {options.map(({ value, label }) => (
          <option key={value} class="nrt-option" value={String(value)}>{game.text(label)}</option>
        ))}
      </select>
    );
  }
  if (type === "boolean") {
    return (
      <input
        {...shared}
        type="checkbox"
        class="setting-checkbox"
        checked={Boolean(value)}
        onInput={() => change(!value)}
      />
    );
  }
  if (type === "string") {
    return (
      <input
        {...shared}
        type="text"
        class="nrt-input setting-text"
        defaultValue={unmask(String(value))}
        {...on(mask)}
      />
    );
  }
  const range = { ...shared, min: minValue, max: maxValue, step, value: Number(value) };
  if (presentation === "text") {
    const within = (text: string): Setting =>
      text === "" ? value : Math.min(maxValue ?? Infinity, Math.max(minValue ?? -Infinity, Number(text)));
    return <input {...range} type="number" class="nrt-input" {...on(within, false)} />;
  }
  // The text speed is a time for each letter, so its slider runs backwards: right is faster.
  const backwards = id === "textSpeed";
  const shown = id.endsWith("Volume") && maxValue === 1 ? `${Math.round(Number(value) * 100)}%` : Number(value);
  return (
    <span class="setting-slider slider-widget">
      <input
        type="range"
        class={sliderClass}
        {...range}
        dir={backwards ? "rtl" : undefined}
        {...on(Number)}
        ref={(input) => fillTrack(input)}
        onInputCapture={({ currentTarget }) => fillTrack(currentTarget)}
      />
      <span class="slider-value" aria-hidden="true">{backwards ? `${shown} ms` : shown}</span>
    </span>
  );
}

/** Colours a slider up to its thumb, also while a drag has not yet changed the setting. */
function fillTrack(input: HTMLInputElement | null): void {
  if (!input) return;
  const [min, max] = [Number(input.min), Number(input.max || 100)];
  const share = (input.valueAsNumber - min) / (max - min) || 0;
  input.style.setProperty("--filled", `${100 * (input.dir === "rtl" ? 1 - share : share)}%`);
}

function optionsOf({ type, choices, minValue = 0, maxValue = 0, step }: Field): { value: Setting; label: string }[] {
  if (type === "boolean") return [{ value: false, label: SETTING_TEXTS.off }, { value: true, label: SETTING_TEXTS.on }];
  if (choices || type === "string" || type === "choice") return choices ?? [];
  const stride = step || 1;
  // Rounded, because tenths do not add up in binary.
  const tidy = (number: number): number => Number(number.toPrecision(12));
  const length = Math.floor(tidy((maxValue - minValue) / stride)) + 1;
  if (length > MAX_LISTED) return [];
  const values = Array.from({ length }, (_, index) => tidy(minValue + index * stride));
  return values.map((value) => ({ value, label: String(value) }));
}
