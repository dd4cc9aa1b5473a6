// Targets that are recursive aliases, which are unfolded as far as the source goes.

import type { Recursive, Unrolled } from '../../terms/recursive.js'
import type { Gradual } from '../../terms/term.js'
import type { Noted, Renote, State, Unnote } from '../state.js'
import type { Guess } from './guess.js'
import type { Relate } from './relate.js'

/** A `str` is a sequence of `str`, so a source may have no end either. Past six levels it is taken to fit. */
type TooDeep = '......'

export type RelateToRecursive<Source, Target extends Recursive, Mode, Now extends State> = Source extends Gradual
  ? Guess<Target, Source, Now, never>
  : DepthOf<Now> extends TooDeep
    ? Now
    : AtDepth<Relate<Source, Unrolled<Target>, Mode, AtDepth<Now, `${DepthOf<Now>}.`>>, DepthOf<Now>>

type DepthOf<Now extends State> = [Noted<Now['notes'], 'assumed', 'recursion'>] extends [infer Dots extends string]
  ? [Dots] extends [never]
    ? ''
    : Dots
  : never

type AtDepth<Now, Dots> = Now extends State
  ? Dots extends ''
    ? Unnote<Now, 'assumed', 'recursion'>
    : Renote<Now, 'assumed', 'recursion', Dots>
  : Now
