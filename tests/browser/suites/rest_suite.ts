import { addSuite } from "./support.ts";

await addSuite("rest");
