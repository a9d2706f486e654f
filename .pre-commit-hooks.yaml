- id: camlet
  name: camlet
  description: Type-check .ml, .mli and .lam files. Needs camlet on PATH.
  entry: camlet --check
  language: system
  files: \.(ml|mli|lam)$
  require_serial: true # One run checks all the files, on every core.
