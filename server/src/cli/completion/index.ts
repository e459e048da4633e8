import type { Shell } from "../flags";
import { listFlags, type Flag } from "./flag-list";

/** A script that completes the command of this name. It holds the flags, so completing starts no process. */
export function completionScript(shell: Shell, command: string): string {
  // A `#compdef` line has no quoting.
  if (!/^\w[\w.+-]*$/.test(command)) throw new Error(`a shell cannot complete a command named "${command}"`);
  return { bash, zsh, fish }[shell](command, listFlags());
}

const quote = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;

function bash(command: string, flags: readonly Flag[]): string {
  const offer = (words: readonly string[]) => `COMPREPLY=($(compgen -W ${quote(words.join(" "))} -- "$word"))`;
  const cases = flags.flatMap(({ names, value }) =>
    typeof value === "string" ? [] : `    ${names.join(" | ")}) ${offer(value)} ;;`,
  );
  return `_${command}() {
  local word=\${COMP_WORDS[COMP_CWORD]} flag=\${COMP_WORDS[COMP_CWORD - 1]}
  # Bash splits --mode=check into three words.
  if [ "$word" = = ]; then word=; elif [ "$flag" = = ]; then flag=\${COMP_WORDS[COMP_CWORD - 2]}; fi
  COMPREPLY=()
  case $flag in
${cases.join("\n")}
    *) case $word in -*) ${offer(flags.flatMap(({ names }) => names))} ;; esac ;;
  esac
}
complete -o default -F _${command} ${command}
`;
}

function zsh(command: string, flags: readonly Flag[]): string {
  const specs = flags.flatMap(({ names, description, value, repeatable }) =>
    names.map((name) => {
      const head = `${repeatable ? "*" : ""}${name}`;
      const help = `[${description.replace(/[\\[\]:]/g, "\\$&")}]`;
      if (value === "none") return head + help;
      const action = value === "path" ? "_files" : value.length > 0 ? `(${value.join(" ")})` : " ";
      return `${head}${name.startsWith("--") ? "=" : "+"}${help}:value:${action}`;
    }),
  );
  return `#compdef ${command}
_${command}() {
  _arguments -s -S \\
    ${[...specs, "*:path:_files"].map(quote).join(" \\\n    ")}
}
# This works both from a folder of $fpath and when it is sourced.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _${command} "$@"; else compdef _${command} ${command}; fi
`;
}

function fish(command: string, flags: readonly Flag[]): string {
  const fishQuote = (text: string) => `'${text.replace(/[\\']/g, "\\$&")}'`;
  const lines = flags.map(({ names, description, value }) => {
    const spellings = names.map((name) => name.replace(/^--/, "-l ").replace(/^-(?=.$)/, "-s "));
    const takes = value === "none" ? [] : value === "path" ? ["-r"] : ["-x", "-a", fishQuote(value.join(" "))];
    return ["complete", "-c", command, ...spellings, ...takes, "-d", fishQuote(description)].join(" ");
  });
  return `${lines.join("\n")}\n`;
}
