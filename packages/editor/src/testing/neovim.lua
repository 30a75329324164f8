-- Works on the open mail as an author would, and prints what Neovim made of the server's answers.
local function wait_for_findings(count)
  assert(vim.wait(20000, function() return #vim.diagnostic.get(0) == count end, 10), 'the findings did not come')
end

local function ask(method, line, before, more)
  local text = vim.api.nvim_buf_get_lines(0, line - 1, line, true)[1]
  vim.api.nvim_win_set_cursor(0, { line, text:find(before, 1, true) - 1 })
  local params = vim.tbl_extend('force', vim.lsp.util.make_position_params(0, 'utf-16'), more or {})
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, 20000)))
  return answer.result
end

local function work()
  local seen = {}
  wait_for_findings(1)
  local finding = vim.diagnostic.get(0)[1]
  seen.underlined = vim.api.nvim_buf_get_text(0, finding.lnum, finding.col, finding.end_lnum, finding.end_col, {})[1]

  local line = { start = { line = 1, character = 0 }, ['end'] = { line = 2, character = 0 } }
  local actions = ask('codeAction', 2, 'NAEM', { range = line, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(actions[1].edit, 'utf-16')
  wait_for_findings(0)
  seen.fixed = vim.fn.getline(2)
  seen.hover = ask('hover', 2, 'NAME').contents.value

  vim.api.nvim_buf_set_lines(0, 3, 3, true, { '<#if true>😀 ${profile.<br>' })
  seen.completions = vim.tbl_map(function(item) return item.label end, ask('completion', 4, '<br>').items)

  vim.lsp.util.jump_to_location(ask('definition', 3, 'button')[1], 'utf-16')
  seen.definition = vim.fn.expand('%:t') .. ':' .. vim.fn.line('.')
  io.stdout:write(vim.json.encode(seen))
end

local worked, fault = pcall(work)
if not worked then io.stderr:write(fault) end
vim.cmd('qall!')
