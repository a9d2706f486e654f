-- Read by vim.lsp.enable("camlet") in Neovim 0.11 and later.
local client = require("camlet.client")

return vim.tbl_extend("error", client.config(), {
  root_dir = function(buffer, on_dir)
    on_dir(client.root(buffer))
  end,
})
