/** The editor settings of a new game. They name only files of the installed package, and so work offline. */
import { SCHEMA_FILES } from "./schemas/files.ts";

/** Run with `node`, since an editor on Windows cannot start the launchers in node_modules/.bin as they are. */
const PROGRAM = "node_modules/storykiln/bin/storykiln.js";

const SCHEMAS = Object.entries(SCHEMA_FILES).filter(([, patterns]) => patterns.length > 0)
  .map(([name, patterns]) => [`./node_modules/storykiln/schemas/${name}.json`, patterns] as const);

/** Matches the first line of a diagnostic, as `check` prints it. */
const PROBLEM = String.raw`^(\S.*?):(\d+):(\d+): (error|warning|hint): (.*) \[([\w-]+)\]$`;

const VSCODE_SETTINGS = {
  "yaml.schemas": Object.fromEntries(SCHEMAS),
  "glspc.server.command": "node",
  "glspc.server.commandArguments": [PROGRAM, "lsp"],
  "glspc.server.languageId": ["narrat", "plaintext", "yaml", "markdown", "wren"],
};

const VSCODE_TASK = {
  label: "Check the game",
  type: "shell",
  command: `node ${PROGRAM} check`,
  group: { kind: "build", isDefault: true },
  problemMatcher: {
    owner: "storykiln",
    // This is for a severity that VS Code does not know, which would otherwise count as an error.
    severity: "info",
    fileLocation: ["autoDetect", "${workspaceFolder}"],
    pattern: { regexp: PROBLEM, file: 1, line: 2, column: 3, severity: 4, message: 5, code: 6 },
  },
};

const HELIX = `[language-server.storykiln]
command = "node"
args = ["${PROGRAM}", "lsp"]

[language-server.yaml-language-server.config.yaml.schemas]
${SCHEMAS.map(([schema, patterns]) => `"${schema}" = ${JSON.stringify(patterns)}`).join("\n")}

[[language]]
name = "narrat"
scope = "source.narrat"
file-types = ["narrat", "nar"]
comment-token = "//"
indent = { tab-width = 2, unit = "  " }
language-servers = ["storykiln"]

[[language]]
name = "wren"
scope = "source.wren"
file-types = ["wren"]
language-servers = ["storykiln"]

[[language]]
name = "yaml"
language-servers = ["storykiln", "yaml-language-server"]
`;

const NEOVIM =
  `-- Starts Storykiln's language server. Neovim reads this file if 'exrc' is set; or use :luafile .nvim.lua
local root = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h")
local server = { name = "storykiln", cmd = { "node", root .. "/${PROGRAM}", "lsp" }, root_dir = root }
local served = {
  narrat = true, nar = true, wren = true, yaml = true, yml = true, po = true, md = true, tmx = true, tmj = true,
}
local client

local function attach(buffer)
  local file = vim.api.nvim_buf_get_name(buffer)
  local extension = vim.fn.fnamemodify(file, ":e")
  if not served[extension] or not vim.startswith(file, root) then return end
  if extension == "narrat" or extension == "nar" then
    vim.bo[buffer].filetype = "narrat"
    vim.bo[buffer].commentstring = "// %s"
  end
  if vim.lsp.start then return vim.lsp.start(server, { bufnr = buffer }) end
  -- Neovim 0.7 has no vim.lsp.start, and sets neither of these options.
  client = client or vim.lsp.start_client(server)
  vim.lsp.buf_attach_client(buffer, client)
  vim.bo[buffer].omnifunc = "v:lua.vim.lsp.omnifunc"
  vim.bo[buffer].tagfunc = "v:lua.vim.lsp.tagfunc"
end

vim.api.nvim_create_autocmd({ "BufReadPost", "BufNewFile" }, { callback = function(event) attach(event.buf) end })
for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
  if vim.api.nvim_buf_is_loaded(buffer) then attach(buffer) end
end
`;

/** By path from the folder that holds `package.json`. */
export function editorSettings(): Record<string, string> {
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  return {
    ".vscode/settings.json": json(VSCODE_SETTINGS),
    ".vscode/tasks.json": json({ version: "2.0.0", tasks: [VSCODE_TASK] }),
    ".vscode/extensions.json": json({ recommendations: ["redhat.vscode-yaml"] }),
    ".helix/languages.toml": HELIX,
    ".nvim.lua": NEOVIM,
  };
}
