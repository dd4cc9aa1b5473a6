// The default values of parameters.

import type { Assign } from '../../solver/relate/assign.js'
import type { Absent } from '../../support/absent.js'
import type { AnyParameters, ParameterList } from '../../terms/callable.js'
import type { VariablesIn } from '../../terms/mentions.js'
import type { Unbounded } from '../../terms/runs/run.js'
import type { Substitute } from '../../terms/substitute.js'
import type { UnknownTerm } from '../../terms/term.js'
import type { Evaluate, Unwrapped } from '../expressions/evaluate.js'
import type { AnyScope, Fields } from '../scopes/fields.js'
import type { Step, Then } from '../walk/machine.js'
import type { AtLine, Complain, WithLine } from '../walk/state.js'
import type { Because } from '../walk/words.js'
import type { DeclaredFor } from './variables.js'

export interface Defaults<Parameters, Inner extends AnyScope> extends Step {
  next: Parameters extends [infer First extends Fields, ...infer Rest]
    ? Unwrapped<First['default']>['kind'] extends 'absent' | 'ellipsis'
      ? Then<[Defaults<Rest, Inner>], this['state']>
      : Then<
          [
            Evaluate<First['default'], DeclaredFor<First['name'], Inner>>,
            Default<First['name'], DeclaredFor<First['name'], Inner>>,
            AtLine<this['state']['line']>,
            Defaults<Rest, Inner>,
          ],
          First['line'] extends number ? WithLine<this['state'], First['line']> : this['state']
        >
    : Then<[], this['state']>
}

// A default may give a type variable its value, as in `x: T = 0`, so it is checked as an argument would be.
interface Default<Name extends string, Declared> extends Step {
  next: Then<
    [],
    Declared extends Absent
      ? this['state']
      : Complain<
          this['state'],
          Because<
            'assignment',
            `The default of "${Name}" does not fit`,
            Assign<this['value'], Substitute<Declared, Loosened<VariablesIn<Declared>>>, this['scope']['context']>
          >
        >
  >
}

type Loosened<Variables, Bindings = unknown> = Variables extends [infer First extends Fields, ...infer Rest]
  ? Loosened<Rest, Bindings & Record<First['id'], Loose[First['kind']]>>
  : Bindings

interface Loose {
  variable: UnknownTerm
  variadic: Unbounded<UnknownTerm>
  paramspec: ParameterList<AnyParameters>
}
