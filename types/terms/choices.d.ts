// Classes that have only a few values, and so are the union of their literals.

import type { Two } from '../support/eager.js'
import type { Instance, Literal } from './term.js'

/** The literals of `bool` or of an enum, whose class lists them as `choices`. Any other term has none. */
export type ChoicesOf<Term> =
  Term extends Instance<infer Class extends Record<string, any>>
    ? Class['id'] extends 'bool'
      ? Two<Literal<'bool', true>, Literal<'bool', false>>
      : 'choices' extends keyof Class
        ? Class['choices']
        : []
    : []
