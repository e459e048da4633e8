/** Everything that a link restores. It lives in the fragment, which browsers send to no server. */
export interface State {
  readonly source: string;
  /** The text of the fourmolu.yaml. */
  readonly config: string;
}

export function linkTo(state: State): string {
  return new URL(`#${new URLSearchParams({ ...state }).toString()}`, location.href).href;
}

export function linkedState(fallback: State): State {
  const fields = new URLSearchParams(location.hash.slice(1));
  return { source: fields.get("source") ?? fallback.source, config: fields.get("config") ?? fallback.config };
}
