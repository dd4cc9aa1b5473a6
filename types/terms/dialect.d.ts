// The dialects, as records of rules. Code asks for a rule and never compares a dialect's name.

interface SpecRules {
  /** A list may hold more than one run. */
  severalVariadics: false
  /** A rigid variadic may be split: `Ds[0]`, `*Ds[1:]`. */
  splitsVariadics: false
  /** A TypeVarTuple may stand for a tuple of unknown length. */
  unboundedVariadics: true
  /** A TypeVarTuple that is bound twice is solved place by place. Otherwise both must be identical. */
  joinsVariadics: true
}

interface ExtendedRules {
  severalVariadics: true
  splitsVariadics: true
  unboundedVariadics: true
  joinsVariadics: true
}

interface DraftRules {
  severalVariadics: false
  splitsVariadics: false
  unboundedVariadics: false
  joinsVariadics: false
}

export interface Dialects {
  extended: ExtendedRules
  spec: SpecRules
  'draft-2021': DraftRules
  'draft-2020': DraftRules
}

export type Rules = Dialects[keyof Dialects]
