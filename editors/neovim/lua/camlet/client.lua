-- Starts one server for each project root and attaches buffers to it.
local camlet = require("camlet")

local M = {}

--- The server of each root, as a client id.
local client_ids = {}
local warned = false

local function language_id(buffer, filetype)
  if filetype == "camlet-lambda" then
    return filetype
  end
  return vim.api.nvim_buf_get_name(buffer):match("%.mli$") and "camlet-interface" or "camlet"
end

local function code_action(action)
  return function(command, context)
    require("camlet.commands")[action](vim.lsp.get_client_by_id(context.client_id), command.arguments[1])
  end
end

--- The client's configuration, apart from its root.
function M.config()
  local options = camlet.options
  return {
    name = "camlet",
    cmd = options.cmd,
    filetypes = options.filetypes,
    on_attach = options.on_attach,
    capabilities = options.capabilities,
    get_language_id = language_id,
    init_options = vim.tbl_extend("force", options.settings, { clientCommands = true }),
    settings = { camlet = options.settings },
    commands = { ["camlet.explainType"] = code_action("explain"), ["camlet.showReduction"] = code_action("reduce") },
  }
end

--- The Git repository that holds the buffer's file, or else the file's own folder.
function M.root(buffer)
  local own = vim.fn.fnamemodify(vim.api.nvim_buf_get_name(buffer), ":p:h")
  local folder, child = own, nil
  while folder ~= child do
    if vim.fn.getftype(folder .. "/.git") ~= "" then
      return folder
    end
    folder, child = vim.fn.fnamemodify(folder, ":h"), folder
  end
  return own
end

--- What the user must do before the server can start, if anything.
function M.problem()
  local executable = camlet.options.cmd[1]
  if vim.fn.executable(executable) == 0 then
    return ("Cannot run %q. Put camlet on your PATH, or give its path as `cmd` to require('camlet').setup()."):format(
      executable
    )
  end
end

--- The running servers; with `buffer`, only those attached to it.
function M.running(buffer)
  return vim.tbl_filter(function(client)
    return client.name == "camlet" and (not buffer or vim.lsp.buf_is_attached(buffer, client.id))
  end, (vim.lsp.get_clients or vim.lsp.get_active_clients)())
end

local function start(buffer)
  local problem = M.problem()
  if problem then
    if not warned then
      vim.notify(problem, vim.log.levels.WARN)
    end
    warned = true
    return
  end
  local root = M.root(buffer)
  local config = vim.tbl_extend("error", M.config(), { root_dir = root })
  if vim.lsp.start then
    vim.lsp.start(config, { bufnr = buffer })
    return
  end
  -- Neovim 0.7 leaves the reuse of clients to plugins.
  local client = client_ids[root] and vim.lsp.get_client_by_id(client_ids[root])
  if not client or client.is_stopped() then
    client_ids[root] = vim.lsp.start_client(config)
  end
  if client_ids[root] then
    vim.lsp.buf_attach_client(buffer, client_ids[root])
  end
end

--- Attaches the buffer if it is a file of one of Camlet's types.
function M.attach(buffer)
  local is_file = vim.bo[buffer].buftype == "" and vim.api.nvim_buf_get_name(buffer) ~= ""
  if is_file and vim.tbl_contains(camlet.options.filetypes, vim.bo[buffer].filetype) then
    start(buffer)
  end
end

function M.restart()
  vim.lsp.stop_client(M.running(), true)
  vim.wait(1000, function()
    return #M.running() == 0
  end)
  warned = false
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.api.nvim_buf_is_loaded(buffer) then
      M.attach(buffer)
    end
  end
end

return M
