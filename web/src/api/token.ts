/** Where a page's requests get their token. The console and the page of a signing link each have their own. */
export interface TokenSource {
  current: () => string | undefined;
  /** Told that the server has refused a token. It may give another, with which the request is tried once more. */
  replace: (refused: string) => Promise<string | undefined>;
}

export let tokenSource: TokenSource = { current: () => undefined, replace: async () => undefined };

export function setTokenSource(source: TokenSource) {
  tokenSource = source;
}
