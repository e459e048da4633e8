#!/usr/bin/env bash
# Installs a real VS Code (code-server, from npm) into the directory $1. A finished step is not repeated.
set -euo pipefail

CODE_SERVER=4.139.1
NODE=24.21.0 # only runs code-server

mkdir -p "${1:?usage: install-vscode.sh DIRECTORY}/.done"
cd "$1"
target=$PWD
case $target in *[[:space:]]*) echo "node-gyp cannot build in a path with spaces: $target" >&2 && exit 2 ;; esac

step() { # FUNCTION VERSIONS
  local stamp="$target/.done/$1"
  if [ -f "$stamp" ] && [ "$(cat "$stamp")" = "$2" ]; then return; fi
  echo "Installing VS Code into $target: $1" >&2
  rm -f "$stamp"
  ("$1")
  echo "$2" >"$stamp"
}

unpack() { # PACKAGE@VERSION DIRECTORY
  local archive
  archive=$(npm pack --silent "$1")
  rm -rf "${target:?}/$2"
  mkdir "$target/$2"
  tar xzf "$archive" -C "$target/$2" --strip-components=1 --no-same-owner
  rm "$archive"
}

node24() { unpack "node-linux-$(node -p process.arch)@$NODE" node24; }

code_server() {
  unpack "code-server@$CODE_SERVER" code-server
  export PATH="$target/node24/bin:$PATH"
  for directory in . lib/vscode lib/vscode/extensions; do
    (cd "code-server/$directory" && npm install --omit=dev --ignore-scripts --no-audit --no-fund --loglevel=error)
  done
}

native_modules() { # The Node package ships its headers, so node-gyp downloads nothing.
  cd code-server/lib/vscode
  PATH="$target/node24/bin:$PATH" npm_config_nodedir="$target/node24" JOBS=2 \
    npm rebuild --loglevel=error @vscode/spdlog @vscode/native-watchdog
}

step node24 "$NODE"
step code_server "$CODE_SERVER"
step native_modules "$CODE_SERVER $NODE"
