/** The settings with the elements that narrat's themes expect. */
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { PartProps } from "../../feature.ts";
import { buttonText } from "../../texts.ts";
import { classes } from "../../ui/classes.ts";
import { type Field, SettingWidget } from "../setting_widget.tsx";

export interface SettingGroup {
  id: string;
  title: string;
  fields: [id: string, field: Field][];
}

export function NarratSettings({ session, groups }: PartProps & { groups: SettingGroup[] }): VNode {
  const { game } = session;
  const isOld = game.config.narrat!.major < 4;
  return (
    <div class="tabs-controller">
      <div class="tab-content">
        <div class="menu-content">
          <div class="settings-menu-container">
            {/* It repeats the dialog's title. Themes count it among the children when they pick a category. */}
            <h2 class="nrt-text settings-menu-title" hidden>{game.text(buttonText(game.config, "settings"))}</h2>
            {groups.map(({ id: group, title, fields }) => {
              const isOldVolume = isOld && group === "audio";
              return (
                <div
                  key={group}
                  class={classes("modal-section settings-category", isOldVolume && "volume-controls")}
                  tabIndex={-1}
                >
                  <div class="settings-category-header">
                    <h3 class={classes("nrt-text settings-category-title", isOldVolume && "nrt-subtitle")}>{title}</h3>
                  </div>
                  <div class="settings-category-content">
                    {fields.map(([id, field]) => <Row key={id} {...{ session, id, field, isOld, isOldVolume }} />)}
                  </div>
                </div>
              );
            })}
          </div>
        </div>
      </div>
    </div>
  );
}

interface RowProps extends PartProps {
  id: string;
  field: Field;
  /** Before version 4, narrat has other names for a row, and yet others for a row of the volumes. */
  isOld: boolean;
  isOldVolume: boolean;
}

function Row({ session, id, field, isOld, isOldVolume }: RowProps): VNode {
  const { game } = session;
  const [isFocused, setFocused] = useState(false);
  const kind = field.type === "boolean" ? "setting-checkbox" : field.type === "string" ? "setting-text" : "slider";
  const controlId = `${field.type === "choice" ? "setting-dropdown" : kind}-${id}`;
  return (
    <div
      id={`setting-${id}`}
      class={classes(
        "setting-item",
        isOldVolume ? "volume-control" : isOld && "settings-widget-container",
        isFocused && "setting-focused",
      )}
      onFocusIn={() => setFocused(true)}
      onFocusOut={() => setFocused(false)}
    >
      <div class="setting-info">
        <label
          id={`setting-label-${id}`}
          class={classes("nrt-label setting-label", isOldVolume && "volume-label")}
          for={controlId}
        >
          {game.text(field.name)}
        </label>
        {field.description && (
          <p id={`setting-${id}-description`} class="setting-description">{game.text(field.description)}</p>
        )}
      </div>
      <div class="setting-widget">
        <SettingWidget
          {...{ session, id, field, controlId }}
          sliderClass={isOldVolume ? "volume-slider" : "number-slider"}
        />
      </div>
    </div>
  );
}
