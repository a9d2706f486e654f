if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

setlocal commentstring=(*\ %s\ *) comments=sr:(*,mb:*,ex:*) iskeyword+=' expandtab shiftwidth=2
inoremap <buffer> <M-l> λ

let b:undo_ftplugin = 'setlocal commentstring< comments< iskeyword< expandtab< shiftwidth<'
      \ . ' | silent! iunmap <buffer> <M-l>'
