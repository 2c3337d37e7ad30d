import { compileGame } from "../src/build/script/mod.ts";
import type { CompileMemory } from "../src/build/script/reuse/memory.ts";
import { settleTextMode } from "../src/build/script/stage/text_mode.ts";
import { addTranslations } from "../src/build/translate/add_translations.ts";
import { withStarts } from "../src/build/pages/starts.ts";
import { setStage } from "../src/build/pipeline.ts";
import type { Site } from "../src/build/pages/site.ts";

/** Checks the game's scripts, and compiles them to a program. */
export default function scripts() {
  return (site: Site) => {
    const memories = new Map<string, CompileMemory>();
    setStage(site, "scripts", async (build) => {
      if (!build.source || build.source.scripts.length === 0) return;
      const { source, maps } = withStarts(build, build.source);
      const game = `${build.report.strictness} ${build.root}`;
      if (build.serving && !memories.has(game)) {
        const { CompileMemory } = await import("../src/build/script/reuse/memory.ts");
        memories.set(game, new CompileMemory());
      }
      build.compiled = await compileGame(source, build.report, maps, memories.get(game));
      await addTranslations(build.compiled.resources, source, build.maps ?? {}, build.report);
      settleTextMode(build.source, build.compiled);
    });
  };
}
