// The end of a comparison of parameter lists (parameters.d.ts), when no more is passed by position.

import type { Fail } from '../../support/fail.js'
import type { Take } from '../../support/list.js'
import type { Parameter, ParameterList } from '../../terms/callable.js'
import type { Tuple } from '../../terms/term.js'
import type { ParamSpec } from '../../terms/variable.js'
import type { State } from '../state.js'
import type { Constrain } from '../variables/variables.js'
import type { Label, Optional } from './parameters.js'
import type { Relate } from './relate.js'

export type AcceptKeywords<Calls, Callee, Mode, Now> = Calls extends [infer Call extends Parameter, ...infer Later]
  ? Take<Callee, Parameter<'standard' | 'keyword', Call['kind'] extends 'keyword' ? Call['name'] : never>> extends [
      infer Taker extends Parameter,
      infer Others,
    ]
    ? AcceptKeywords<Later, Others, Mode, Relate<Call['type'], Taker['type'], Mode, Optional<Call, Taker, Now>>>
    : Take<Callee, Parameter<'keywords'>> extends [infer Taker extends Parameter, unknown]
      ? AcceptKeywords<
          Later,
          Callee,
          Mode,
          Call['kind'] extends 'keywords'
            ? AcceptAnyName<Call, Callee, Mode, Now>
            : Relate<Call['type'], Taker['type'], Mode, Now>
        >
      : Refuse<Now, Call['kind'] extends 'keyword' ? `it has no parameter named ${Call['name']}` : 'it has no **kwargs'>
  : AcceptNothing<Callee, Mode, Now>

/** A value of `**kwargs` may go to any parameter that is left and has a name. */
type AcceptAnyName<Call extends Parameter, Callee, Mode, Now> = Callee extends [
  infer Taker extends Parameter,
  ...infer Others,
]
  ? AcceptAnyName<
      Call,
      Others,
      Mode,
      Taker['kind'] extends 'positional' | 'rest' ? Now : Relate<Call['type'], Taker['type'], Mode, Now>
    >
  : Now

type AcceptNothing<Callee, Mode, Now> = Now extends State
  ? Callee extends [infer Taker extends Parameter, ...infer Others]
    ? AcceptNothing<Others, Mode, DoWithout<Taker, Mode, Now>>
    : Now
  : Now

type DoWithout<Taker extends Parameter, Mode, Now extends State> = Taker['kind'] extends 'rest'
  ? Relate<Tuple<[]>, Taker['type'], Mode, Now>
  : Taker['kind'] extends 'keywords'
    ? Now
    : Taker['type'] extends ParamSpec<Now['goal']['free']>
      ? Constrain<Taker['type'], ParameterList<[]>, Mode, Now>
      : Taker['default'] extends ''
        ? Fail<'type', `its parameter ${Label<Taker>} would get no argument`>
        : Now

type Refuse<Now, Reason extends string> = Now extends State ? Fail<'type', Reason> : Now
