// Splits Python into tokens, well enough for its colours and for the ticks. No text is refused.

const PYTHON_KEYWORDS = new Set(`False None True and as assert async await break class continue def del elif else except
  finally for from global if import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/));
const PYTHON_TOKEN = new RegExp([
  /(?<comment>#.*)/u,
  /(?<string>[rbfuRBFU]{0,2}(?:"""(?:\\[^]|[^])*?(?:"""|$)|'''(?:\\[^]|[^])*?(?:'''|$)|"(?:\\[^]|[^"\n])*"?|'(?:\\[^]|[^'\n])*'?))/u,
  /(?<name>[\p{L}_][\p{L}\p{N}_]*)/u,
  /(?<number>\d[\w.]*)/u,
  /(?<newline>\n)/u,
  /(?<space>[^\S\n]+|\\\n)/u,
  /(?<sign>[=!<>]=|[^])/u,
].map(({ source }) => source).join("|"), "gu");

// Each token is { kind, text }, and their texts make up the whole source.
export function pythonTokens(source) {
  return Array.from(source.matchAll(PYTHON_TOKEN), ({ 0: text, groups }) => {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined);
    return { kind: kind === "name" && PYTHON_KEYWORDS.has(text) ? "keyword" : kind, text };
  });
}
