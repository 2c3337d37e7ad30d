import type { VNode } from "preact";
import type { HudStat } from "../../../format/config_common.ts";
import type { Feature, PartProps } from "../../feature.ts";
import { ConfigText } from "../../ui/html.tsx";

export const feature: Feature = { Status: Hud };

function Hud({ session }: PartProps): VNode | null {
  const { config, state } = session.game;
  if (state.hudHidden) return null;
  return (
    <div class="hud">
      {Object.entries(config.common.hudStats).map(([id, stat]) => {
        const icon = session.imageUrl(stat.icon);
        return (
          <div key={id} class="hud-stat">
            {icon && <img class="hud-icon" src={icon} alt="" />}
            <ConfigText session={session} class={stat.hideName ? "unseen" : "hud-name"} html={stat.name} />{" "}
            <b class="hud-text">{formatStat(stat, state.stats[id]?.value ?? 0)}</b>
          </div>
        );
      })}
    </div>
  );
}

export function formatStat({ decimals, formatting, prefix = "", suffix = "" }: HudStat, value: number): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  try {
    return prefix + value.toLocaleString(undefined, { useGrouping: Boolean(formatting), ...digits, ...formatting }) +
      suffix;
  } catch {
    // The browser does not know the currency or the unit.
    return prefix + value + suffix;
  }
}
