import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { storykiln } from "../../support/cli.ts";
import { hasShared, SHARED, tempFolder } from "../../support/files.ts";
import { printed } from "./support.ts";

Deno.test("run prints the output before a failure, and exits with 0, 1 or 2", async () => {
  using folder = tempFolder({
    "a/good.wren": 'import "name" for Name\nSystem.print("%(Name) %(8.sqrt)")',
    "a/name.wren": 'var Name = "Zoé"',
    "fails.wren": 'System.write("before")\nvar block = Fn.new {\n  null.size\n}\nblock.call()',
    "faulty.wren": "System.print(1)\nSystm.print(2)",
  });
  const [good, fails, faulty, absent] = await Promise.all(
    ["a/good", "fails", "faulty", "absent"].map((name) => storykiln(["run", `${name}.wren`], { cwd: folder.path })),
  );
  assert.deepEqual(good, { code: 0, stdout: "Zoé 2.8284271247462\n", stderr: "" });
  assert.deepEqual([fails.code, fails.stdout, faulty.code, faulty.stdout], [1, "before", 1, ""]);
  assert.match(fails.stderr, /^fails.wren:3:3: error: Null does not implement 'size'[^]*called from fails.wren:5\n$/);
  assert.match(faulty.stderr, /^faulty.wren:2:1: error: .*Did you mean "System"/);
  assert.deepEqual(absent, { code: 2, stdout: "", stderr: 'storykiln: There is no file "absent.wren".\n' });
});

Deno.test("Astro's Vec2D example prints what its page says", { ignore: !hasShared }, () => {
  const page = readFileSync(join(SHARED, "reference/astro-wren.txt"), "utf8");
  assert.deepEqual(printed(/^class Vec2D[^]*?(?=^Running)/m.exec(page)![0]), ["3", "2.8284271247462"]);
});
