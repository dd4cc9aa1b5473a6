// Gradual typing: what it means for a pattern to meet `Any`.

import type { IdsIn } from '../../terms/mentions.js'
import type { Postponed } from '../../terms/term.js'
import type { Note, Noted, State, WithNotes } from '../state.js'
import type { EllipsisId } from '../variables/variadics.js'

/**
 * Lets `Any` stand for the free variables of a term, unless something better turns up. `Doubt` is `''` if the
 * match might not have held for the real type, which matters to overloads, and else `never`.
 */
export type Guess<Term, Any, Now extends State, Doubt = ''> = Any extends Postponed
  ? Now
  : WithNotes<Now, Now['notes'] | Guesses<(IdsIn<Term> & Now['goal']['free']) | Doubt, Any, Now['notes']>>

/** A broadcast always takes note, since an unknown operand may add axes. */
type Guesses<Id, Any, Notes> = Id extends EllipsisId
  ? Note<'guess', Id, Any>
  : Noted<Notes, 'guess' | 'lower', Id> extends never
    ? Note<'guess', Id, Any>
    : never

export type IsDoubtful<Now extends State> = Noted<Now['notes'], 'guess', ''> extends never ? false : true
