/** Gives the stage of a player the kinds of transition that its game uses. */
import { fileURLToPath } from "node:url";
import { ownSource } from "../../source/own_source.ts";
import { TRANSITION_KINDS } from "./transitions.ts";

const FOLDER = "player/features/stage/transitions";

/** JavaScript statements that define `const transitions`. */
export function transitionsSource(kinds: string[]): string {
  const imports = [`import { styled } from ${JSON.stringify(ownSource(`${FOLDER}/painter.ts`))};`];
  const entries = kinds.map((kind, index) => {
    const { module, styles } = TRANSITION_KINDS[kind];
    const [name, path] = styles ? ["styles", fileURLToPath(module)] : ["prepare", ownSource(`${FOLDER}/${kind}.ts`)];
    imports.push(`import { ${name} as kind${index} } from ${JSON.stringify(path)};`);
    return `${kind}: ${styles ? `styled(kind${index})` : `kind${index}`}`;
  });
  return `${imports.join("\n")}\nconst transitions = { ${entries.join(", ")} };`;
}
