import { portraits } from "../portraits/declaration.ts";
import { screens } from "../screens/declaration.ts";
import { stage } from "../stage/declaration.ts";
import { type FeatureDeclaration, hasAny } from "../../declaration.ts";

/** For every game that shows pictures. */
export const preload: FeatureDeclaration = {
  module: new URL("./mod.ts", import.meta.url),
  keywords: [...stage.keywords!, "create_sprite"],
  when: (game) =>
    screens.when!(game) || portraits.when!(game) || hasAny(game.config.common.images) ||
    Object.values(game.config.preload).some((list) => hasAny(list?.assets)),
};
