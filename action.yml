name: Treemolu
description: Check that Haskell files are formatted as Fourmolu would format them, without GHC
branding:
  icon: align-left
  color: purple
inputs:
  paths:
    description: Files and directories to check, one on each line
    default: .
  args:
    description: Further flags, separated by white space, such as --fourmolu-version 0.18
    default: ""
  working-directory:
    description: The directory that the paths start from
    default: .
runs:
  using: composite
  steps:
    - name: Build Treemolu
      shell: bash
      working-directory: ${{ github.action_path }}
      run: |
        npm ci --include=dev --ignore-scripts --no-audit --no-fund
        npm run build
    - name: Check formatting
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      # Inputs reach the script as variables, so the shell never takes them for code.
      env:
        TREEMOLU_PATHS: ${{ inputs.paths }}
        TREEMOLU_ARGS: ${{ inputs.args }}
      run: |
        paths=()
        while read -r line; do
          if [ -n "$line" ]; then paths+=("$line"); fi
        done <<< "$TREEMOLU_PATHS"
        set -o noglob
        node "$GITHUB_ACTION_PATH/dist/cli.js" --mode check --reporter github $TREEMOLU_ARGS -- "${paths[@]:-.}"
