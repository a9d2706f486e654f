if vim.g.loaded_camlet then
  return
end
vim.g.loaded_camlet = true

vim.api.nvim_create_autocmd({ "FileType", "BufWritePost" }, {
  group = vim.api.nvim_create_augroup("camlet", {}),
  desc = "Attach the Camlet server; a buffer that had no name gets one when it is written",
  callback = function(event)
    if require("camlet").options.autostart then
      require("camlet.client").attach(event.buf)
    end
  end,
})

local function expression_command(name, action, description)
  vim.api.nvim_create_user_command(name, function(command)
    require("camlet.commands").run(action, command)
  end, { range = true, desc = description })
end

expression_command("CamletType", "type_of", "Show the type of the selection, or of the expression at the cursor")
expression_command("CamletExplain", "explain", "Show the derivation, the constraints and Algorithm W")
expression_command("CamletReduce", "reduce", "Show the reduction steps of a .lam term")

vim.api.nvim_create_user_command("CamletRestart", function()
  require("camlet.client").restart()
end, { desc = "Start or restart the Camlet server" })
