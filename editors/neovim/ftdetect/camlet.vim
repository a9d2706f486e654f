autocmd BufRead,BufNewFile *.lam setlocal filetype=camlet-lambda
