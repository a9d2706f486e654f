local M = {}

local defaults = {
  cmd = { "camlet", "--stdio" },
  filetypes = { "ocaml", "camlet-lambda" },
  autostart = true,
  reduction_strategy = "value",
  settings = { inlayHints = { parameters = true, bindings = true }, codeLens = true },
}

M.options = defaults

--- Optional: the plugin works without it. Servers that are already running keep their options until :CamletRestart.
---@param options table? Any of the keys above, `on_attach` and `capabilities`.
function M.setup(options)
  M.options = vim.tbl_extend("force", defaults, options or {})
end

return M
