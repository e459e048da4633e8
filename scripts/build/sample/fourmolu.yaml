# The build formats this package once, to learn which code a typical run needs.
indentation: 2
column-limit: none
comma-style: "leading"
respectful: true
haddock-style-module: null
fixities:
  - infixl 1 &
reexports: ["module Prelude.Extra exports Data.Functor"]
