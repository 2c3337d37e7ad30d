/** Runs the stages of `check` for the server, in a thread of their own. */
import { Console } from "node:console";
import process from "node:process";
import { ContentError, type Diagnostic, startOf } from "../../build/source/diagnostics.ts";
import { unsavedTexts } from "../../build/source/unsaved.ts";
import { checkWalkthroughs } from "../../headless/walkthrough/read.ts";
import { dryRun, pipelineOf } from "../../build/pipeline.ts";
import type { Site } from "../../build/pages/site.ts";
import type { CheckRequest, CheckResult } from "../facts.ts";
import { gatherFacts } from "./gather_facts.ts";

type OpenSite = (folder: string) => Promise<Site>;

export function answerChecks(open: OpenSite): void {
  keepOutputClean();
  const sites = new Map<string, Site>();
  const openOnce: OpenSite = async (folder) => {
    const site = sites.get(folder) ?? await open(folder);
    sites.set(folder, site);
    // In serving mode, the compiler reuses its results for the scripts that have not changed.
    pipelineOf(site).serving = true;
    return site;
  };
  addEventListener("message", async ({ data }: MessageEvent<CheckRequest>) => postMessage(await check(data, openOnce)));
}

/** The game's own code runs here. What it prints must stay out of the protocol, and what it throws later is only logged. */
function keepOutputClean(): void {
  Object.assign(console, new Console(process.stderr, process.stderr));
  process.stdout.write = process.stderr.write.bind(process.stderr);
  Deno.stdout.write = (bytes) => Deno.stderr.write(bytes);
  Deno.stdout.writeSync = (bytes) => Deno.stderr.writeSync(bytes);
  process.exit = Deno.exit = () => {
    throw new Error("A game's code may not end the process");
  };
  for (const type of ["error", "unhandledrejection"]) {
    addEventListener(type, (event) => {
      event.preventDefault();
      console.error((event as ErrorEvent).error ?? (event as PromiseRejectionEvent).reason);
    });
  }
}

async function check({ game, sites, unsaved }: CheckRequest, open: OpenSite): Promise<CheckResult> {
  unsavedTexts.clear();
  for (const [file, text] of unsaved) unsavedTexts.set(file, text);
  const faults: Diagnostic[] = [];
  for (const folder of new Set([...sites, game])) {
    try {
      const main = await dryRun(await open(folder));
      const builds = [main, ...main.others];
      if (folder !== game && !builds.some(({ root }) => root === game)) continue;
      checkWalkthroughs(builds.map(({ root }) => root), main.report);
      main.silencer.finish();
      const games = (await Promise.all(builds.map(gatherFacts))).filter((facts) => facts !== undefined);
      return { folder, games, diagnostics: [...faults, ...main.report.diagnostics] };
    } catch (error) {
      if (!(error instanceof ContentError)) console.error(error);
      const { at, code, message } = error instanceof ContentError
        ? error
        : { at: startOf(folder), code: "check-failed", message: `The game could not be checked: ${error}` };
      faults.push({ ...at, severity: "error", code, message });
    }
  }
  return { folder: game, games: [], diagnostics: faults };
}
