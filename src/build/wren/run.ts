import { dirname } from "node:path";
import type { Report } from "../source/diagnostics.ts";
import type { Host } from "../../engine/wren/host.ts";
import { host, Program } from "../../engine/wren/mod.ts";
import { bodiesOf, compileWren } from "./mod.ts";

/** Compiles a program and, unless that reports an error, runs it. Throws a `WrenError` if it fails. */
export function runWren(file: string, report: Report, outside: Host): void {
  const modules = compileWren([file], { report, root: dirname(file) });
  if (report.failed) return;
  const program = new Program(new Function(`"use strict";return ${bodiesOf(modules)}`)());
  const before = { ...host };
  Object.assign(host, outside);
  try {
    program.load(modules[0].name);
  } finally {
    Object.assign(host, before);
  }
}
