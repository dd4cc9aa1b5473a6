// How much input the parser takes. Past these it gives a `limit` error that names the limit,
// where the compiler would give up without saying why.

export interface Limits {
  /** Lines in a source. */
  lines: 2000
  /** Characters in a source. */
  characters: 120000
  /** Characters in a line. */
  lineLength: 4000
  /** Brackets within brackets. */
  brackets: 32
  /** Indented blocks within blocks. */
  blocks: 16
  /** Items between one pair of brackets. */
  items: 256
  /** Tokens in one item or statement. A pair of brackets with all that it holds counts as one. */
  tokens: 512
}
