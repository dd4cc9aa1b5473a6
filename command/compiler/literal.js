// Plain data as a literal type, and back from the compiler's print of one.

/**
 * The type that stands for a JSON value. Text stays text, whatever it holds.
 * @type {(value: unknown) => string}
 */
export const literalType = (value) =>
  // The compiler counts these three as line breaks, which would shift its line numbers.
  JSON.stringify(value).replace(/[\u0085\u2028\u2029]/g, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  })

/** @type {Record<string, string>} */
const escapesThatJsonLacks = { '\\v': '\\u000b', '\\0': '\\u0000', '\\x': '\\u00' }

/** @type {(token: string) => string} */
function asJson(token) {
  if (token.startsWith('"')) return token.replace(/\\./g, (sequence) => escapesThatJsonLacks[sequence] ?? sequence)
  if (token.endsWith(':')) return `"${token.slice(0, -1)}":`
  return { ';': ',', '; }': '}' }[token] ?? ''
}

/**
 * Reads printed literals, and tuples and objects of them. Any other type gives `undefined`.
 * @type {(printed: string) => unknown}
 */
export function literalValue(printed) {
  try {
    return JSON.parse(printed.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|readonly |[\w$]+:|; \}|;/g, asJson))
  } catch {
    return undefined
  }
}
