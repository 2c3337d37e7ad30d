/** The thread in which `lsp` checks games. It opens a site exactly as `check` does. */
import { answerChecks } from "../../lsp/checker/thread.ts";
import { openSite } from "./open_site.ts";

answerChecks((folder) => openSite(folder, {}));
