import { extname } from "node:path";
import process from "node:process";
import { Report } from "../build/source/diagnostics.ts";
import { Silencer } from "../build/source/silence/silencer.ts";
import { describeMap, describeWorld } from "../build/maps/tiled/describe.ts";
import { readMap } from "../build/maps/tiled/read_map.ts";
import { readWorld } from "../build/maps/tiled/world_file.ts";
import { reporting } from "./support/reporting.ts";

/** Prints a map or a world as JSON, with templates, classes and inherited properties resolved. */
export default function inspectCommand(target: string, options: { strict?: boolean }): Promise<number> {
  const report = new Report(options.strict ? "strict" : "normal");
  return reporting(report, () => {
    const isWorld = extname(target).toLowerCase() === ".world";
    const result = isWorld ? describeWorld(readWorld(target, report)) : describeMap(readMap(target, report));
    new Silencer(report).apply();
    if (!report.failed) process.stdout.write(`${formatJson(result)}\n`);
  });
}

/** Indented, but with a layer's cells on one line. */
function formatJson(value: unknown, lineStart = "\n"): string {
  if (value instanceof Uint32Array) return `[${value.join(",")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const inner = `${lineStart}  `;
  const members = Object.entries(value).filter(([, member]) => member !== undefined).map(([key, member]) =>
    `${inner}${isList ? "" : `${JSON.stringify(key)}: `}${formatJson(member, inner)}`
  );
  const body = members.length > 0 ? members.join(",") + lineStart : "";
  return isList ? `[${body}]` : `{${body}}`;
}
