import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import { storykiln } from "../support/cli.ts";
import { PROJECT, tempFolder, writeFiles } from "../support/files.ts";
import { readTree } from "../support/site.ts";

const OLD = 'main:\n  "The gate."\n  "The yard."\n  frobnicate\n';
const NEW = 'main:\n  "The gate."\n  set hp 3\n  "The yard."\n  "You have %{$hp}."\n';

function git(cwd, ...args) {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  return execFileSync("git", [...identity, ...args], { cwd, encoding: "utf8", stdio: "pipe" }).trim();
}

function commit(cwd, files) {
  writeFiles(cwd, files);
  git(cwd, "init");
  git(cwd, "add", "-A");
  git(cwd, "commit", "-m", "Edit");
  return git(cwd, "rev-parse", "HEAD");
}

Deno.test("check --since reads a revision of a game in a subfolder, and leaves the repository as it was", async () => {
  using repository = tempFolder();
  const cwd = repository.path;
  commit(cwd, { "games/my é/scripts/main.narrat": OLD });
  writeFiles(cwd, { "games/my é/scripts/main.narrat": NEW });
  const before = readTree(cwd);
  const { code, stdout } = await storykiln(["check", "games/my é", "--since", "HEAD", "--json"], { cwd });
  const [{ message, ...finding }, ...others] = JSON.parse(stdout);
  const file = join("games/my é/scripts/main.narrat");
  assert.deepEqual(finding, { severity: "warning", file, line: 5, column: 3, code: "save-lacks-variable" });
  assert.match(message, /old scripts\/main.narrat:3/);
  assert.deepEqual([code, others, readTree(cwd)], [0, [], before]);
});

Deno.test("a warning of check --since FOLDER fails --strict, unless it is silenced", async () => {
  using folder = tempFolder({ "old/scripts/main.narrat": OLD, "new/scripts/main.narrat": NEW });
  const check = () => storykiln(["check", "new", "--since", "old", "--strict"], { cwd: folder.path });
  assert.equal((await check()).code, 1);
  writeFiles(folder.path, { "new/scripts/main.narrat": `${NEW.trimEnd()} // storykiln-ignore save-lacks-variable\n` });
  const { code, stderr } = await check();
  assert.deepEqual([code, stderr], [0, "0 errors, 0 warnings\n"]);
});

Deno.test("check --since says why it has no old game", async () => {
  using folder = tempFolder({ "loose/scripts/main.narrat": NEW });
  const repository = join(folder.path, "repository");
  commit(repository, { "README.md": "Soon." });
  commit(repository, { "scripts/main.narrat": 'start:\n  "Hi."\n' });
  commit(repository, { "scripts/main.narrat": NEW });
  git(folder.path, "clone", "--depth", "1", pathToFileURL(repository).href, "shallow");
  const cases = [
    ["loose", "HEAD", /"HEAD" is no game folder, and the game is in no git repository/],
    ["repository", "v9", /"v9" is neither a game folder nor a revision of this git repository.$/m],
    ["repository", "HEAD~2", /no game in "repository" at the revision "HEAD~2"/],
    ["shallow", "HEAD~1", /shallow.*fetch-depth: 0/],
  ];
  for (const [game, since, message] of cases) {
    const { code, stderr } = await storykiln(["check", game, "--since", since], { cwd: folder.path });
    assert.match(stderr, message);
    assert.equal(code, 2);
  }
});

/** Stand-ins for GitHub's command, which answers from files, and for npx, which prints its arguments. */
const PROGRAMS = {
  "bin/gh": `#!/bin/bash
for argument; do [[ $argument == repos/* ]] && path=$argument; done
jq -r "\${@: -1}" "$ANSWERS/$path.json"`,
  "bin/npx": '#!/bin/bash\necho "$@"',
};
const hasJq = process.platform !== "win32" && spawnSync("jq", ["--version"]).status === 0;

Deno.test("the starter's workflow checks against the last deployment that succeeded", { ignore: !hasJq }, () => {
  using folder = tempFolder(PROGRAMS);
  for (const program of Object.keys(PROGRAMS)) chmodSync(join(folder.path, program), 0o755);
  const [origin, clone] = ["origin", "clone"].map((name) => join(folder.path, name));
  const [first, dropped] = ["1", "2"].map((text) => commit(origin, { text }));
  git(origin, "reset", "--hard", first);
  git(origin, "config", "uploadpack.allowAnySHA1InWant", "true");
  const failed = commit(origin, { text: "3" });
  git(folder.path, "clone", pathToFileURL(origin).href, clone);

  const workflow = parse(readFileSync(join(PROJECT, "templates/project/_github/workflows/pages.yml"), "utf8"));
  const [find, check] = [/deployments/, /storykiln check/]
    .map((pattern) => workflow.jobs.build.steps.find(({ run }) => pattern.test(run)).run);
  const commandAfter = (deployments) => {
    const api = "repos/me/game/deployments";
    writeFiles(folder.path, {
      env: "",
      [`${api}.json`]: JSON.stringify(deployments.map(([sha], id) => ({ id, sha }))),
    });
    deployments.forEach(([, ...states], id) =>
      writeFiles(folder.path, { [`${api}/${id}/statuses.json`]: JSON.stringify(states.map((state) => ({ state }))) })
    );
    const env = {
      PATH: join(folder.path, "bin") + delimiter + process.env.PATH,
      ANSWERS: folder.path,
      GITHUB_REPOSITORY: "me/game",
      GITHUB_ENV: join(folder.path, "env"),
    };
    const script = `${find}\nsource "$GITHUB_ENV"\n${check}`;
    return execFileSync("bash", ["-e", "-c", script], { cwd: clone, env, encoding: "utf8", stdio: "pipe" }).trim();
  };
  const plain = "--no -- storykiln check --strict";
  assert.equal(commandAfter([]), plain);
  assert.equal(commandAfter([[failed, "failure"]]), plain);
  assert.equal(
    commandAfter([[failed, "failure", "queued"], [first, "success", "queued"]]),
    `${plain} --since ${first}`,
  );
  assert.equal(commandAfter([[dropped, "success"], [first, "inactive", "success"]]), `${plain} --since ${dropped}`);
  assert.equal(git(clone, "cat-file", "-t", dropped), "commit");
});
