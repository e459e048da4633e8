- id: treemolu
  name: treemolu
  description: Format Haskell files in place
  entry: treemolu --quiet --force-exclude --mode inplace
  language: node
  files: \.(hs|hs-boot|hsig)$
  # The command spreads its files over the cores by itself.
  require_serial: true

- id: treemolu-check
  name: treemolu (check)
  description: Fail with a diff if a Haskell file is not formatted
  entry: treemolu --quiet --force-exclude --mode check
  language: node
  files: \.(hs|hs-boot|hsig)$
  require_serial: true
