// Under `strict`, a variable that is no size and stands only once is taken for a type that `scope` forgot.

import type { Fail } from '../../support/fail.js'
import type { IdOf } from '../../support/id.js'
import type { Strict } from '../../support/strict.js'
import type { Children } from '../../terms/children.js'
import type { IdsIn, IdsInAll } from '../../terms/mentions.js'
import type { NameOf } from '../../terms/variable.js'
import type { OrFailure } from '../failure.js'

/** What was read, or a `Fail` for such a name. A listed type parameter is meant as one. */
export type WithoutLoneNames<Read, Text, Rules> = Rules extends Strict
  ? Read extends { callable: infer Term; variables: infer Variables; sizes: infer Sizes; locals: infer Listed }
    ? Exclude<IdsInAll<Variables>, Sizes | IdOf<(keyof Listed & string) | '...', string>> extends infer Ids
      ? [LoneName<Ids, Term, Text>] extends [never]
        ? Read
        : OrFailure<LoneName<Ids, Term, Text>>
      : never
    : Read
  : Read

type LoneName<Id, Term, Text> = Id extends string
  ? IsRepeated<Id, Term> extends true
    ? never
    : Fail<
        'undefined-name',
        `"${NameOf<Id>}" stands only once: put it in scope if it is a type, or write object, in ${Text & string}`
      >
  : never

type IsRepeated<Id, Term> =
  Mentioning<Children<Term>, Id, []> extends infer Parts
    ? Parts extends [infer Only]
      ? IsRepeated<Id, Only>
      : Parts extends []
        ? false
        : true
    : never

type Mentioning<Terms, Id, Kept extends unknown[]> = Terms extends [infer First, ...infer Rest]
  ? Mentioning<Rest, Id, Id extends IdsIn<First> ? [...Kept, First] : Kept>
  : Kept
