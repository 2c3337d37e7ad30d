/** Chooses the features of a game's player, by what each declares. */
import { hasTranslations } from "../../format/translation.ts";
import * as declarations from "../../player/all_features.ts";
import type { FeatureDeclaration, GameFacts } from "../../player/declaration.ts";
import { bundleComponents } from "../source/code/components.ts";
import { Call, Import, type Plan } from "../source/code/plan.ts";
import { SOUND_FILE } from "../source/layout/files.ts";
import { ownName } from "../source/own_source.ts";
import type { GameOutput } from "./output/game_output.ts";

/** In the order in which they start and draw. A module's exports are sorted by name, and the sort is stable. */
export const FEATURES: readonly FeatureDeclaration[] = Object.values<FeatureDeclaration>(declarations)
  .sort((a, b) => (a.order ?? 0) - (b.order ?? 0));

const CORE_STYLES = "player/styles/core.css";

export interface FeaturePlan {
  /** The plan of each `Feature`. */
  features: Plan[];
  /** The style sheets, named from `src/`. */
  styles: string[];
}

export async function planFeatures(game: GameOutput, hasPageAudio: boolean): Promise<FeaturePlan> {
  const { source, compiled, root, report } = game;
  const keywords = compiled?.keywords ?? new Set();
  const facts: GameFacts = {
    config: source!.config,
    hasMaps: keywords.has("enter_map"),
    hasTranslations: hasTranslations(compiled?.resources ?? new Map()),
    hasSoundFiles: source!.publicFiles.some((path) => SOUND_FILE.test(path)),
    hasPageAudio,
  };
  const features: Plan[] = [];
  const styles = new Set([CORE_STYLES]);
  for (const declaration of FEATURES) {
    const { module, exported = "feature", components } = declaration;
    // A fault in a component is reported even before the game uses it.
    const bundled = components && await bundleComponents(root, components, report);
    if (!declaration.keywords?.some((keyword) => keywords.has(keyword)) && !declaration.when?.(facts)) continue;
    const feature = new Import(ownName(module), exported);
    features.push(bundled ? new Call(feature, bundled) : feature);
    for (const sheet of declaration.styles ?? []) styles.add(ownName(new URL(sheet, module)));
  }
  return { features, styles: [...styles] };
}
