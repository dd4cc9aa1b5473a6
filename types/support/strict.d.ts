// The mark of the option `strict`.

/** Matches options, or the rules that come of them, that are strict. */
export interface Strict {
  strict: true
}
