import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { tempFolder } from "../support/files.ts";
import { filesIn, matching, RELEASES, succeed } from "./support.ts";

const parseLines = (text) => text.trim().split("\n").map((line) => JSON.parse(line));
/** A released translation cannot have the interface texts that came after it. */
const isInterfaceHint = ({ severity, code, message }) =>
  severity === "hint" && code.endsWith("-translation") && /^\d+ texts? of the interface /.test(message);

for (const { id, path, games, names } of RELEASES) {
  for (const game of games) {
    const folder = path("games", game);

    Deno.test(`the game "${game}" of release ${id} passes a strict check, and publishes its files`, async () => {
      using dest = tempFolder();
      const [findings] = await Promise.all([
        succeed("check", folder, "--strict", "--json"),
        succeed("build", folder, "--dest", dest.path),
      ]);
      assert.deepEqual(JSON.parse(findings).filter((finding) => !isInterfaceHint(finding)), []);
      const files = filesIn(dest.path);
      const { present, absent } = names("published")[game];
      assert.deepEqual(present.filter((pattern) => matching(files, pattern).length === 0), []);
      assert.deepEqual(absent.flatMap((pattern) => matching(files, pattern)), []);
    });

    Deno.test(`the game "${game}" of release ${id} passes its walkthroughs, and plays as recorded`, async () => {
      const transcripts = matching(filesIn(path("recorded", game)), "*.jsonl");
      const total = filesIn(path("games", game, "walkthroughs")).length;
      assert.ok(transcripts.length > 0 && total > 0);
      const [report, ...played] = await Promise.all([
        succeed("playtest", folder, "--walkthroughs", "--json"),
        ...transcripts.map((file) => {
          const [route, locale] = file.split(".").slice(0, -1);
          const options = ["--answers", path("recorded", game, `${route}.answers.json`), "--json", "--seed", "1"];
          return succeed("play", folder, ...options, ...locale ? ["--locale", locale] : []);
        }),
      ]);
      assert.deepEqual(JSON.parse(report).walkthroughs, { total, passed: total });
      for (const [index, file] of transcripts.entries()) {
        const recorded = readFileSync(path("recorded", game, file), "utf8");
        assert.deepEqual({ [file]: parseLines(played[index]) }, { [file]: parseLines(recorded) });
      }
    });
  }

  Deno.test(`the keys that release ${id} only warned of are still no errors`, async () => {
    const findings = JSON.parse(await succeed("check", path("warned"), "--json"));
    assert.deepEqual(findings.filter(({ severity }) => severity !== "warning"), []);
  });
}
