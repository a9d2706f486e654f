-- Starts one server for each project root and attaches buffers to it.
local camlet = require("camlet")

local M = {}

--- The server of each root, as a client id.
local client_ids = {}
local warned = false
local patience_ms = 3000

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

local function prepare(buffer)
  vim.bo[buffer].omnifunc = "v:lua.vim.lsp.omnifunc"
  if camlet.options.indent then
    require("camlet.indent").attach(buffer)
  end
end

--- Calls a method of a client. They take the client itself from Neovim 0.11 on.
function M.call(client, method, ...)
  if vim.fn.has("nvim-0.11") == 1 then
    return client[method](client, ...)
  end
  return client[method](...)
end

--- The result of a request to the buffer's server, or nil if none comes in time.
function M.ask(buffer, method, params)
  local client = M.running(buffer)[1]
  local response = client and M.call(client, "request_sync", method, params, patience_ms, buffer)
  return response and response.result
end

--- The client's configuration, apart from its root.
function M.config()
  local options = camlet.options
  return {
    name = "camlet",
    -- On Windows npm's command is camlet.cmd, which starts only by its full name.
    cmd = vim.fn.has("win32") == 1 and { vim.fn.exepath(options.cmd[1]), unpack(options.cmd, 2) } or options.cmd,
    filetypes = options.filetypes,
    on_attach = function(client, buffer)
      prepare(buffer)
      if options.on_attach then
        options.on_attach(client, buffer)
      end
    end,
    -- A diagnostic that was pulled could not be held back and shown later.
    before_init = function(params)
      params.capabilities.textDocument.diagnostic = nil
    end,
    handlers = { ["textDocument/publishDiagnostics"] = require("camlet.calm").on_diagnostics },
    capabilities = options.capabilities,
    get_language_id = language_id,
    init_options = vim.tbl_extend("force", options.settings, { clientCommands = true }),
    settings = { camlet = options.settings },
    commands = { ["camlet.explainType"] = code_action("explain"), ["camlet.showReduction"] = code_action("reduce") },
  }
end

--- The folder of the buffer's file, and those above it.
function M.folders(buffer)
  local folders = {}
  local folder = vim.fn.fnamemodify(vim.api.nvim_buf_get_name(buffer), ":p:h")
  while folder ~= folders[#folders] do
    table.insert(folders, folder)
    folder = vim.fn.fnamemodify(folder, ":h")
  end
  return folders
end

--- The Git repository that holds the buffer's file, or else its outermost dune project, or else the file's own folder.
function M.root(buffer)
  local folders = M.folders(buffer)
  local root = folders[1]
  for _, folder in ipairs(folders) do
    if vim.fn.getftype(folder .. "/.git") ~= "" then
      return folder
    elseif vim.fn.getftype(folder .. "/dune-project") ~= "" then
      root = folder
    end
  end
  return root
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
  -- Reading a file again resets its options, and does not always attach it again.
  if M.running(buffer)[1] then
    prepare(buffer)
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
  for _, client in ipairs(M.running()) do
    M.call(client, "stop", true)
  end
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
