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
    - name: Look for Node
      id: node
      shell: bash
      run: |
        if ! command -v node > /dev/null || ! command -v npm > /dev/null; then
          echo missing=true >> "$GITHUB_OUTPUT"
        elif ! node -e 'process.exit(parseInt(process.versions.node) < 20 ? 1 : 0)'; then
          # Selecting another Node here would change it for the job's later steps too.
          echo "::error::Treemolu needs Node 20 or later, and this job has $(node --version). Select a newer one with actions/setup-node."
          exit 1
        fi
    - name: Install Node
      if: steps.node.outputs.missing == 'true'
      uses: actions/setup-node@v6
      with:
        node-version: 24
        package-manager-cache: false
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
