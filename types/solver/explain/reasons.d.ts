// Failures in words.

import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { Except } from '../../support/list.js'
import type { Joined, Several } from '../../support/text.js'
import type { VariablesIn } from '../../terms/mentions.js'
import type { Unfold } from '../../terms/native.js'
import type { AsWritten } from '../../terms/print/arithmetic.js'
import type { Print, PrintItems } from '../../terms/print/print.js'
import type { HasRuns, Run } from '../../terms/runs/run.js'
import type { Instance, Native, Tuple } from '../../terms/term.js'
import type { NameOf, Variable, Variadic } from '../../terms/variable.js'
import type { Blamed, Clash, Miscount, Mismatch, NoSplit, OutOfBounds, Unsolvable } from '../failure.js'
import type { Free } from '../variables/variables.js'
import type { EllipsisId } from '../variables/variadics.js'

/** A failure keeps a code that says more than that two types differ. */
export type CodeOf<Cause, Code extends string> = Cause extends Blamed | OutOfBounds
  ? CodeOf<Cause['cause'], Code>
  : Cause extends Fail
    ? Cause['code'] extends 'type'
      ? Code
      : Cause['code']
    : Code

/** What to add to a sentence that has named `Source` and `Target`: a colon and the reason, or nothing. */
export type Detail<Cause, Source, Target, In> =
  Reason<Cause, Source, Target, In> extends infer Text extends string ? (Text extends '' ? '' : `: ${Text}`) : never

type Reason<Cause, Source, Target, In> = Cause extends Fail
  ? Cause['message']
  : Cause extends Blamed
    ? Reason<Cause['cause'], Source, Target, In>
    : Cause extends Mismatch
      ? Print<Cause['source'], In> extends Print<Source, In>
        ? ''
        : `${Print<Cause['source'], In>} is not ${Print<Cause['target'], In>}`
      : Cause extends Miscount
        ? Counts<ListIn<Seen<Source, Target>>, ListIn<Target>, Target extends Tuple ? 'item' : 'axis'>
        : ReasonOfVariable<Cause>

type ReasonOfVariable<Cause> = Cause extends Clash
  ? `${VariableName<Cause['variable']>} cannot be both ${Value<Cause['variable'], Cause['old']>} and ${Value<Cause['variable'], Cause['new']>}`
  : Cause extends OutOfBounds
    ? `${VariableName<Cause['variable']>} must be ${Requirement<Cause['variable']>}, not ${Value<Cause['variable'], Cause['given']>}${Because<Cause['cause']>}`
    : Cause extends Unsolvable
      ? `${AsWritten<Cause['expression']>} cannot be ${Print<Cause['value'], 'brief'>}${When<Cause['expression'], Cause['bindings']>}`
      : Cause extends NoSplit
        ? `no split of it fits${When<Cause['pattern'], Cause['bindings']>}`
        : ''

export type Because<Cause> = Cause extends Fail ? `: ${Cause['message']}` : ''

export type VariableName<Of extends Free> = Of['id'] extends EllipsisId
  ? '...'
  : Of extends Variadic
    ? `*${NameOf<Of['id']>}`
    : NameOf<Of['id']>

/** What a variable stands for: a list for a variadic, and a bare number for a size. */
export type Value<Of, Term, In = 'brief'> = [Of, Term] extends [Variadic, Tuple<infer Items>]
  ? `[${PrintItems<Items, In>}]`
  : Print<Term, In>

export type Requirement<Of> =
  Of extends Variable<any, any, [unknown, ...unknown[]]>
    ? `one of ${PrintItems<Of['constraints']>}`
    : Of extends Variable
      ? Of['bound'] extends Absent
        ? 'a size'
        : number extends Of['bound']
          ? 'a size'
          : Print<Of['bound'], 'brief'>
      : 'sizes'

/** The values that made a term fail: ` when H is 7`. */
export type When<Term, Bindings> =
  Values<VariablesIn<Term>, Bindings, ''> extends infer Text extends string
    ? Text extends ''
      ? ''
      : ` when ${Text}`
    : never

type Values<Variables, Bindings, Text extends string> = Variables extends [infer Head extends Free, ...infer Rest]
  ? Head['id'] extends keyof Bindings
    ? Values<Rest, Bindings, Joined<Text, ' and ', `${VariableName<Head>} is ${Value<Head, Bindings[Head['id']]>}`>>
    : Values<Rest, Bindings, Text>
  : Text

/** A TypeScript type as the target sees it, if it has that form. */
export type Seen<Source, Target> = [Source, Target] extends [Native<infer Type>, Instance | Tuple]
  ? Unfold<Type, Target> extends infer Unfolded extends Instance | Tuple
    ? Unfolded
    : Source
  : Source

/** The items of a tuple, or the axes of a variadic class. */
export type ListIn<Term> = Term extends Tuple
  ? Term['items']
  : Term extends Instance<{ parameters: [...unknown[], Variadic] }, [...unknown[], Tuple<infer Items>]>
    ? Items
    : Absent

/** It speaks only where these very lists differ in length, and not some list within them. */
type Counts<Given, Wanted, Unit> = [Given, Wanted] extends [
  infer Items extends unknown[],
  infer Pattern extends unknown[],
]
  ? HasRuns<Items> extends false
    ? HasRuns<Pattern> extends false
      ? Items['length'] extends Pattern['length']
        ? ''
        : `it has ${Count<Items['length'], Unit>}, not ${Pattern['length']}`
      : `${Items['length']}` extends keyof Except<Pattern, Run>
        ? `it has ${Count<Items['length'], Unit>}, not ${Except<Pattern, Run>['length'] & number} or more`
        : ''
    : ''
  : ''

type Count<Length extends number, Unit> = Unit extends 'axis'
  ? Several<Length, 'axis', 'axes'>
  : Several<Length, 'item'>
