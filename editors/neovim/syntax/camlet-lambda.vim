if exists('b:current_syntax')
  finish
endif

" Vim counts λ as a letter, so words are matched whole instead of by 'iskeyword'. Later rules win.
syntax match camletName /[a-z_][A-Za-z0-9_']*/
syntax match camletConstructor /[A-Z][A-Za-z0-9_']*/
syntax match camletTypeVariable /'[A-Za-z_][A-Za-z0-9_']*/
syntax match camletNumber /\d[0-9A-Fa-f_xXoO]*/
syntax match camletOperator /[-+*\/<>=:|&@.→]\+/
syntax match camletLambda /[λ\\]/
syntax match camletKeyword /\v%(and|as|begin|else|end|fun|function|if|in|let|match|mod|of|rec|then|type|when|with)[A-Za-z0-9_']@!/
syntax match camletBoolean /\v%(true|false)[A-Za-z0-9_']@!/
syntax match camletType /\v%(bool|int|list|unit)[A-Za-z0-9_']@!/
syntax match camletBuiltin /\vfix[A-Za-z0-9_']@!/

" As in OCaml, comments nest, and a *) inside a string does not end one.
syntax region camletComment start=/(\*/ end=/\*)/ contains=camletComment,camletQuote,camletQuoted,@Spell
syntax region camletQuoted start=/"/ skip=/\\./ end=/"/ contained
syntax match camletQuote /'\\\?"'/ contained
syntax sync fromstart

highlight default link camletConstructor Constant
highlight default link camletTypeVariable Type
highlight default link camletNumber Number
highlight default link camletOperator Operator
highlight default link camletLambda Keyword
highlight default link camletKeyword Keyword
highlight default link camletBoolean Boolean
highlight default link camletType Type
highlight default link camletBuiltin Function
highlight default link camletComment Comment
highlight default link camletQuoted Comment
highlight default link camletQuote Comment

let b:current_syntax = 'camlet-lambda'
