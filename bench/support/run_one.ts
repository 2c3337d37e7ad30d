/** Prints the table of the benchmark that its argument names, or why that is skipped. */
import { table, Unavailable } from "./figures.ts";

try {
  const { default: measure } = await import(new URL(`../${Deno.args[0]}.ts`, import.meta.url).href);
  console.log(table(await measure()));
} catch (error) {
  if (!(error instanceof Unavailable)) throw error;
  console.log(`Skipped: ${error.message}`);
}
