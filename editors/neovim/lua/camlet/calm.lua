-- Holds back new diagnostics that say only that the typing is not over, until it pauses or Insert mode ends.
-- editors/shared/unfinished.ts has the same rule, with its reasons.
local M = {}

local awaiting_more = { "partial-match", "unused-variable", "signature-mismatch" }

local function is_unfinished(code, marked, since, line)
  if line:match("^%s*%l+$") and code ~= "unbound-value" then
    return true
  elseif code == "syntax-error" then
    return not since:find("\n") or since:match("^%s*%S*%s*$") ~= nil
  elseif not marked then
    return false
  elseif vim.tbl_contains(awaiting_more, code) then
    return true
  elseif vim.startswith(code, "unbound-") then
    return since == ""
  elseif since:find("%S") then
    return false
  end
  local rest = marked:gsub('"[^"]*"?', ""):gsub("%f[%w_]true%f[^%w_]", ""):gsub("%f[%w_]false%f[^%w_]", "")
  return code ~= "type-mismatch" or rest:find("%f[%w_'][%a_]") ~= nil or rest:find("[([{]$") ~= nil
end

--- The text from a position of the protocol to the cursor, or nil if the position is after it.
local function up_to_cursor(position)
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  if position.line >= row then
    return nil
  end
  local lines = vim.api.nvim_buf_get_lines(0, position.line, row, true)
  lines[#lines] = lines[#lines]:sub(1, column)
  local is_within, start = pcall(vim.str_byteindex, lines[1], position.character, true)
  if not is_within and #lines == 1 then
    return nil
  end
  lines[1] = is_within and lines[1]:sub(start + 1) or ""
  return table.concat(lines, "\n")
end

local function waits(diagnostic)
  local whole, since = up_to_cursor(diagnostic.range.start), up_to_cursor(diagnostic.range["end"]) or ""
  local line = up_to_cursor({ line = vim.fn.line(".") - 1, character = 0 })
  return is_unfinished(tostring(diagnostic.code), whole and whole:sub(1, #whole - #since), since, line)
end

--- For each URI, what shows the whole of its last report, until that has been done.
local held = {}

--- The handler of `textDocument/publishDiagnostics`.
function M.on_diagnostics(failure, report, context, config)
  local function show(diagnostics)
    local shown = vim.tbl_extend("force", report, { diagnostics = diagnostics })
    vim.lsp.handlers["textDocument/publishDiagnostics"](failure, shown, context, config)
  end
  local function show_all()
    if held[report.uri] == show_all then
      held[report.uri] = nil
      show(report.diagnostics)
    end
  end
  held[report.uri] = show_all
  if vim.fn.mode() ~= "i" or report.uri ~= vim.uri_from_bufnr(0) then
    return show_all()
  end

  -- What is on show stays, or it would blink.
  local on_show = {}
  for _, diagnostic in ipairs(vim.diagnostic.get(0)) do
    on_show[diagnostic.message] = true
  end
  -- A report that a key has overtaken cannot be judged by where the cursor is now.
  if report.version == vim.lsp.util.buf_versions[vim.api.nvim_get_current_buf()] then
    show(vim.tbl_filter(function(diagnostic)
      return on_show[diagnostic.message] or not waits(diagnostic)
    end, report.diagnostics))
  end
  vim.defer_fn(show_all, require("camlet").options.unfinished_delay)
  local group = vim.api.nvim_create_augroup("camlet-calm", {})
  vim.api.nvim_create_autocmd("InsertLeave", { group = group, once = true, callback = show_all })
end

return M
