// A `TypeFn` from `scope` in brackets. It acts as a class that takes any number of arguments.

import type { One } from '../../support/eager.js'
import type { IdOf } from '../../support/id.js'
import type { Apply, TypeFn } from '../../support/type-fn.js'
import type { Instance, Tuple } from '../../terms/term.js'
import type { WholeVariadic } from '../../terms/variable.js'
import type { Listing, ReadList } from '../read.js'
import type { Reading } from '../reading.js'
import type { Site } from '../site.js'

/** A `ClassInfo`. The TypeScript face applies `native` to the arguments, and runs it backwards to find them. */
interface ConstructorClass<in out Name extends string, in out Constructor> {
  id: `scope.${Name}`
  name: Name
  parameters: One<WholeVariadic<IdOf<'Args', `scope.${Name}`>>>
  variances: One<Variance<Given<Constructor, 'a'>, Given<Constructor, string>>>
  ancestors: []
  protocol: false
  form: 'variadic'
  native: Constructor
}

// In `Constructor & TypeFn`, TypeScript 5.9 would go round in circles to merge the two results.
type Given<Constructor, Type> = Constructor extends TypeFn ? Apply<Constructor, [Type, Type, Type, Type]> : never

type Variance<Narrow, Wide> = [Narrow] extends [Wide]
  ? 'covariant'
  : [Wide] extends [Narrow]
    ? 'contravariant'
    : 'invariant'

export type ReadConstructor<Name, Constructor, Nodes, Here extends Site> =
  ReadList<Listing<Nodes>, Here, 'item'> extends Reading<infer Items, infer Notes>
    ? Reading<Instance<ConstructorClass<Name & string, Constructor>, One<Tuple<Items>>>, Notes>
    : never
