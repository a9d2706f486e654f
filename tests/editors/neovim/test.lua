-- Drives the plugin and the real server. Run by tests/editors/run, in a copy of the sample workspace.
local client = require("camlet.client")

local notifications = {}
vim.notify = function(message)
  table.insert(notifications, message)
end

local function text_of(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, true), "\n")
end

local function equal(actual, expected)
  assert(vim.deep_equal(actual, expected), ("expected %s, got %s"):format(vim.inspect(expected), vim.inspect(actual)))
end

local function wait_for(what, condition)
  assert(vim.wait(15000, condition, 10), "gave up waiting for " .. what)
end

local function wait_for_text(expected, read)
  local found = vim.wait(15000, function()
    return read():find(expected, 1, true) ~= nil
  end, 10)
  assert(found, ("expected %q in:\n%s"):format(expected, read()))
end

local function current_text()
  return text_of(0)
end

local function notified()
  return table.concat(notifications, "\n")
end

local function floating_text()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= "" then
      return text_of(vim.api.nvim_win_get_buf(window))
    end
  end
  return ""
end

local function wait_for_server()
  wait_for("the server", function()
    local running = client.running(vim.api.nvim_get_current_buf())[1]
    return running ~= nil and running.initialized
  end)
end

local function go_to(text)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search("\\V" .. text, "c") > 0, text .. " is not in the buffer")
end

local function open(file, text)
  vim.cmd("edit " .. file)
  wait_for_server()
  go_to(text)
end

local function wait_for_diagnostics(count)
  wait_for(count .. " diagnostics", function()
    return #vim.diagnostic.get(0) == count
  end)
  return vim.diagnostic.get(0)
end

local function run_code_action(pattern)
  local offered, chosen
  vim.ui.select = function(items, options, on_choice)
    offered = vim.tbl_map(options.format_item, items)
    for index, title in ipairs(offered) do
      chosen = chosen or (title:match(pattern) and items[index])
    end
    on_choice(chosen)
  end
  vim.lsp.buf.code_action()
  wait_for("code actions", function()
    return offered ~= nil
  end)
  assert(chosen, ("no %q among %s"):format(pattern, vim.inspect(offered)))
end

local tests = {}
local function test(name, body)
  table.insert(tests, { name = name, body = body })
end

test("hover shows the type", function()
  open("shapes.ml", "compose")
  vim.lsp.buf.hover()
  wait_for_text("('a -> 'b) -> ('c -> 'a) -> 'c -> 'b", floating_text)
end)

test("an infinite type is marked until it is fixed", function()
  open("omega.ml", "x x")
  local column = vim.fn.col(".") - 1
  local diagnostic = wait_for_diagnostics(1)[1]
  equal({ diagnostic.code, diagnostic.severity }, { "infinite-type", vim.diagnostic.severity.ERROR })
  equal(diagnostic.lnum, 2)
  assert(column <= diagnostic.col and diagnostic.col < diagnostic.end_col, vim.inspect(diagnostic))
  equal(diagnostic.end_col, column + #"x x")
  vim.cmd("normal! 2x")
  wait_for_diagnostics(0)
end)

test("definition moves to the binding", function()
  open("shapes.ml", "area shapes")
  vim.lsp.buf.definition()
  wait_for("the jump", function()
    return vim.fn.line(".") ~= 9
  end)
  equal(vim.api.nvim_win_get_cursor(0), { 4, 4 })
end)

test("definition opens the standard library", function()
  open("shapes.ml", "fold_left")
  vim.lsp.buf.definition()
  wait_for_text("val fold_left", vim.api.nvim_get_current_line)
  equal(vim.bo.readonly, true)
end)

test("rename changes every use", function()
  open("terms.lam", "id 1")
  vim.lsp.buf.rename("same")
  wait_for_text("let same = λx. x in (same 1, same true)", current_text)
end)

test("a code action adds the missing case", function()
  open("partial.ml", "match")
  equal(wait_for_diagnostics(1)[1].code, "partial-match")
  run_code_action("missing")
  wait_for_text("| Amber ->", current_text)
end)

test(":CamletType shows the type of a visual selection", function()
  open("terms.lam", "id 1")
  vim.cmd("normal! vt)\27")
  vim.cmd("'<,'>CamletType")
  wait_for_text("int * bool", notified)
  equal(notifications, { "int * bool" })
end)

test("Explain type opens a scratch buffer", function()
  open("terms.lam", "λf")
  run_code_action("^Explain type")
  wait_for_text("⊢ λf", current_text)
  equal({ vim.fn.bufname(), vim.bo.buftype, vim.bo.modifiable }, { "camlet://explanation", "nofile", false })
end)

test(":CamletExplain reuses its window", function()
  open("terms.lam", "λf")
  vim.cmd("CamletExplain")
  wait_for_text("⊢ λf", current_text)
  vim.cmd("wincmd p | 5CamletExplain")
  wait_for_text("int * bool", current_text)
  equal(vim.fn.winnr("$"), 2)
end)

test("Show reduction opens a scratch buffer", function()
  open("terms.lam", "four")
  run_code_action("^Show reduction")
  wait_for_text("2 * 2", current_text)
  equal(vim.fn.bufname(), "camlet://reduction")
  local namespace = vim.api.nvim_create_namespace("camlet-redex")
  local first = vim.api.nvim_buf_get_extmarks(0, namespace, 0, -1, { details = true })[1]
  equal(vim.fn.getline(1):sub(first[3] + 1, first[4].end_col), "twice")
end)

test("files of one folder share a server, which :CamletRestart replaces", function()
  open("shapes.ml", "area")
  local first = client.running(vim.api.nvim_get_current_buf())[1].id
  open("omega.ml", "twice")
  equal(client.running(vim.api.nvim_get_current_buf())[1].id, first)
  vim.cmd("CamletRestart")
  wait_for_server()
  -- The standard library's buffer, in another folder, has a server of its own.
  equal(#client.running(vim.api.nvim_get_current_buf()), 1)
  for _, running in ipairs(client.running()) do
    assert(running.id ~= first, "the old server is still running")
  end
  wait_for_diagnostics(1)
end)

test(".lam files are highlighted", function()
  vim.cmd("edit new.lam")
  equal(vim.bo.filetype, "camlet-lambda")
  vim.fn.setline(1, [[let iffy = λx:'a. λif' (* a (* b *) "*)" inside *) 42]])
  local groups = {
    ["let"] = "camletKeyword",
    ["iffy"] = "camletName",
    ["λ"] = "camletLambda",
    ["x"] = "camletName",
    ["'a"] = "camletTypeVariable",
    ["if'"] = "camletName",
    ["inside"] = "camletComment",
    ["42"] = "camletNumber",
  }
  for text, group in pairs(groups) do
    go_to(text)
    equal({ text, vim.fn.synIDattr(vim.fn.synID(1, vim.fn.col("."), true), "name") }, { text, group })
  end
end)

--- Types in Insert mode, and lets Neovim do what is pending after each key. `after_key` is called then.
local function type_keys(text, pause_ms, after_key)
  local keys = { "i" }
  _G.camlet_after_key = function()
    vim.wait(pause_ms)
    return after_key and after_key()
  end
  for key in text:gmatch(".") do
    table.insert(keys, key == "\n" and "\r" or key)
    if pause_ms then
      table.insert(keys, vim.api.nvim_replace_termcodes("<Cmd>lua camlet_after_key()<CR>", true, false, true))
    end
  end
  vim.api.nvim_feedkeys(table.concat(keys) .. "\27", "ntx", false)
end

local function start_file(name)
  vim.cmd("edit " .. name)
  wait_for("the indentation", function()
    return vim.bo.indentexpr:find("camlet") ~= nil
  end)
end

local function diagnostic_codes()
  return table.concat(vim.tbl_map(function(diagnostic)
    return diagnostic.code
  end, vim.diagnostic.get(0)), " ")
end

for _, file in ipairs(vim.fn.glob(vim.env.CAMLET_ROOT .. "/tests/editors/programs/*.ml", false, true)) do
  local program = table.concat(vim.fn.readfile(file), "\n")
  local flat = program:gsub("\n +", "\n")
  local name = vim.fn.fnamemodify(file, ":t")
  for pace, pause_ms in pairs({ quick = false, slow = 2 }) do
    test(("%s comes out indented at a %s pace"):format(name, pace), function()
      start_file(name)
      type_keys(flat, pause_ms)
      equal(current_text(), program)
      -- Once this error stands alone, nothing else was wrong.
      vim.fn.append("$", "let _ = nowhere")
      wait_for("one error", function()
        return diagnostic_codes() == "unbound-value"
      end)
    end)
  end
  test("= indents " .. name, function()
    start_file(name)
    vim.fn.setline(1, vim.split(flat, "\n"))
    vim.cmd("silent normal! gg=G")
    equal(current_text(), program)
  end)
end

test("a keyword takes its place at once, and a comment follows the case after it", function()
  start_file("new.ml")
  type_keys("let a = function\n| 0 -> 1\n(* b *)\n| _ ->\nlet c =\nf\nin")
  wait_for_text("let a = function\n  | 0 -> 1\n  (* b *)\n  | _ ->\n    let c =\n      f\n    in", current_text)
end)

test("an unfinished line waits for a pause, and a real error does not", function()
  require("camlet").setup({ unfinished_delay = 600000 })
  start_file("new.ml")
  local seen = {}
  type_keys("type 'a tree =\n| Leaf\n| Node of 'a tree * 'a * 'a tree\nlet a = 1 + true", 0, function()
    -- The report on an edit comes before the answer to any later request.
    client.ask(vim.api.nvim_get_current_buf(), "textDocument/hover", vim.lsp.util.make_position_params(0, "utf-16"))
    if diagnostic_codes() ~= "" then
      table.insert(seen, vim.api.nvim_get_current_line() .. ": " .. diagnostic_codes())
    end
  end)
  equal(seen, { "let a = 1 + true: type-mismatch" })

  require("camlet").setup({ unfinished_delay = 50 })
  vim.cmd("normal! ggdG")
  seen = nil
  type_keys("open", 0, function()
    seen = vim.fn.getline(1) == "open" and vim.wait(15000, function()
      return diagnostic_codes() == "syntax-error"
    end)
  end)
  assert(seen, "the error did not come while still in Insert mode")
end)

test("CTRL-X CTRL-O completes", function()
  start_file("new.ml")
  _G.camlet_after_key = function()
    wait_for_text("fold_right", current_text)
  end
  vim.cmd([[call feedkeys("ilet f = List.fold_righ\<C-X>\<C-O>\<Cmd>lua camlet_after_key()\<CR> \<Esc>", "ntx")]])
  equal(current_text(), "let f = List.fold_right ")
end)

test(":CamletFormat runs ocamlformat only in a trusted project that asks for it", function()
  local function formatted(text)
    vim.api.nvim_buf_set_lines(0, 0, -1, true, vim.split(text, "\n"))
    vim.cmd("CamletFormat")
    return current_text()
  end
  vim.fn.mkdir("styled")
  start_file("styled/a.ml")
  require("camlet").setup({ trusted = { "styled" } })
  equal(formatted("let a =\n1"), "let a =\n  1")
  vim.fn.writefile({}, "styled/.ocamlformat")
  equal(formatted("let a =\n1"), "let a = 1 (* a.ml *)")
  equal(formatted("  broken"), "  broken")
  equal(notifications, { "ocamlformat failed: Syntax error" })
  require("camlet").setup({ trusted = { "style" } })
  equal(formatted("let a =\n1"), "let a =\n  1")
end)

test(":CamletProject names the project's libraries, and the project is the root", function()
  start_file(vim.fn.fnameescape(vim.env.CAMLET_ROOT .. "/examples/calculator/test/test_calc.ml"))
  vim.cmd("CamletProject")
  wait_for_text("ounit2", notified)
  vim.fn.mkdir("dune/lib", "p")
  vim.fn.writefile({}, "dune/dune-project")
  equal(client.root(vim.fn.bufadd("dune/lib/a.ml")), vim.fn.getcwd() .. "/dune")
end)

test(":help camlet has every command and option", function()
  local folder = vim.env.CAMLET_ROOT .. "/editors/neovim/doc"
  vim.fn.mkdir("doc")
  vim.fn.writefile(vim.fn.readfile(folder .. "/camlet.txt"), "doc/camlet.txt")
  vim.cmd("helptags doc")
  equal(vim.fn.readfile(folder .. "/tags"), vim.fn.readfile("doc/tags"))
  vim.cmd("help camlet")
  for _, command in ipairs(vim.fn.getcompletion("Camlet", "command")) do
    wait_for_text("*:" .. command .. "*", current_text)
  end
  for option in pairs(require("camlet").options) do
    wait_for_text("`" .. option .. "`", current_text)
  end
end)

test(":checkhealth finds the server", function()
  vim.cmd("silent checkhealth camlet")
  wait_for_text("OK: camlet ", current_text)
end)

test("a missing server is explained, once", function()
  require("camlet").setup({ cmd = { "no-such-camlet" } })
  vim.cmd("edit shapes.ml | edit omega.ml")
  equal(notifications, { client.problem() })
  vim.cmd("silent checkhealth camlet")
  wait_for_text('ERROR: Cannot run "no-such-camlet". Put camlet on your PATH', current_text)
end)

test("the configuration for vim.lsp.enable names the server and its root", function()
  local config = dofile(vim.api.nvim_get_runtime_file("lsp/camlet.lua", false)[1])
  equal(config.cmd, { "camlet", "--stdio" })
  vim.fn.mkdir("project/.git", "p")
  local root
  config.root_dir(vim.fn.bufadd("project/src/main.ml"), function(folder)
    root = folder
  end)
  equal(root, vim.fn.getcwd() .. "/project")
end)

local failed = 0
for _, case in ipairs(tests) do
  local passed, failure = pcall(case.body)
  io.stdout:write(passed and ("ok: %s\n"):format(case.name) or ("FAILED: %s\n%s\n"):format(case.name, failure))
  failed = failed + (passed and 0 or 1)
  vim.cmd("silent %bwipeout!")
  require("camlet").setup()
  notifications = {}
end
io.stdout:write(("neovim: %d passed, %d failed\n"):format(#tests - failed, failed))
vim.cmd(failed == 0 and "quitall!" or "cquit 1")
