import assert from "node:assert/strict";
import { join } from "node:path";
import { storykiln } from "../support/cli.ts";
import { tempFolder } from "../support/files.ts";

const GAME = {
  "config/scripts.yaml": "- ../scripts/main.narrat\n",
  "scripts/main.narrat": 'main:\n  "Hello."\nlost: // storykiln-ignore unreachable-label\n  "Lost."\n',
  "scripts/draft.narrat": 'draft:\n  "Soon."\n',
};

Deno.test("each command shows a hint and not a silenced warning, and passes under --strict", async () => {
  using game = tempFolder(GAME);
  using out = tempFolder();
  for (const args of [["check"], ["build", "--dest", join(out.path, "site")], ["play", "--json"], ["playtest"]]) {
    const { code, stderr } = await storykiln([...args, "--strict"], { cwd: game.path });
    assert.equal(code, 0, stderr);
    assert.match(stderr, /^scripts\/draft\.narrat:1:1: hint: .* \[unlisted-script\]$/m);
    assert.doesNotMatch(stderr, /unreachable-label/);
    if (args[0] === "check") assert.match(stderr, /^0 errors, 0 warnings, 1 hint$/m);
  }
});

Deno.test("check --json gives a hint its severity, and leaves out what a walkthrough silences", async () => {
  using game = tempFolder({
    ...GAME,
    "walkthroughs/a.yaml": "steps:\n  - pik: A # storykiln-ignore invalid-walkthrough\n  - sayd: B\n",
  });
  const { code, stdout } = await storykiln(["check", "--strict", "--json"], { cwd: game.path });
  assert.equal(code, 1);
  assert.deepEqual(JSON.parse(stdout).map(({ message: _, ...rest }: { message: string }) => rest), [
    { severity: "hint", file: "scripts/draft.narrat", line: 1, column: 1, code: "unlisted-script" },
    { severity: "error", file: "walkthroughs/a.yaml", line: 3, column: 5, code: "invalid-walkthrough" },
  ]);
});
