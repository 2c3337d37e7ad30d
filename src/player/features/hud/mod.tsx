import type { VNode } from "preact";
import type { HudStat } from "../../../format/config/common.ts";
import type { Feature, PartProps } from "../../feature.ts";
import { ConfigText } from "../../ui/html.tsx";

export const feature: Feature = { Status: Hud };

function Hud({ session }: PartProps): VNode | null {
  const { config, state } = session.game;
  if (state.hudHidden) return null;
  return (
    <div class="hud">
      {Object.entries(config.common.hudStats).map(([id, stat]) => {
        const { name, prefix, suffix, hideName } = stat;
        const place = `stats.${id}`;
        const icon = session.imageUrl(stat.icon);
        // A prefix or a suffix takes the place of the name, which is then only read out.
        const showsName = !hideName && prefix === undefined && !suffix;
        return (
          <div key={id} class="hud-stat">
            {icon && <img class="hud-icon" src={icon} alt="" />}
            <ConfigText session={session} class={showsName ? "hud-text" : "unseen"} html={name} place={place} />{" "}
            <span>
              {prefix && <ConfigText session={session} class="hud-text" html={prefix} place={place} />}
              <b class="hud-value">{formatStat(stat, state.stats[id]?.value ?? 0)}</b>
              {suffix && <ConfigText session={session} html={suffix} place={place} />}
            </span>
          </div>
        );
      })}
    </div>
  );
}

/** Rounds down, as narrat does, so that the HUD never shows what the player cannot yet afford. */
export function formatStat({ decimals = 2, formatting }: HudStat, value: number, locale?: string): string {
  const factor = 10 ** decimals;
  // 0.29 * 100 is just under 29.
  const shown = Math.floor(Number((value * factor).toPrecision(15))) / factor || 0;
  const { style, currency = "USD", unit = "day" } = formatting ?? {};
  const digits = style === "currency" || style === "percent" ? {} : { maximumFractionDigits: 20 };
  try {
    return shown.toLocaleString(locale, { style, currency, unit, currencyDisplay: "narrowSymbol", ...digits });
  } catch {
    // The browser does not know the currency or the unit.
    return shown.toLocaleString(locale);
  }
}
