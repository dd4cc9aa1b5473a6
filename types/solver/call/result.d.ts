// The type that a call gives, once its variables are solved.

import type { Fail } from '../../support/fail.js'
import type { LastMember } from '../../support/list.js'
import type { Callable } from '../../terms/callable.js'
import type { Within } from '../../terms/children.js'
import type { SizedTensor } from '../../terms/data-type.js'
import type { FailureIn, IdsIn } from '../../terms/mentions.js'
import type { AnyRule, WithRulesDecided } from '../../terms/operators/rule.js'
import type { Print } from '../../terms/print/print.js'
import type { AnyRecord } from '../../terms/record.js'
import type { Substitute, Unbound } from '../../terms/substitute.js'
import type { Computed, Instance, Tuple } from '../../terms/term.js'
import type { State } from '../state.js'
import type { Shelved } from '../variables/latent.js'
import type { Complete, Known, Resolve } from '../variables/solution.js'

/** The type that a call gives, or a `Fail`. A callable stays generic in the variables that have no value. */
export type ResultOf<Returns, Now extends State> =
  Resolve<Returns, Known<Now>> extends infer Result
    ? Result extends SizedTensor
      ? ImpossibleAmong<Result['args'][1]['items']> extends never
        ? Result
        : CheckSizes<Result, Now['goal']['sizes']>
      : Finished<Result, Now>
    : never

type Finished<Result, Now extends State> = IdsIn<Result> & Now['goal']['free'] extends never
  ? CheckResult<Result, Now['goal']['sizes']>
  : Result extends Callable
    ? Generalise<Result, Now>
    : CheckResult<
        Resolve<
          Substitute<Result, Shelved<Result, Known<Now>, Exclude<Now['goal']['free'], Now['goal']['sizes']>>>,
          Complete<Now>
        >,
        Now['goal']['sizes']
      >

type Generalise<Result extends Callable, Now extends State> = Callable<
  Result['parameters'],
  Result['returns'],
  [...Unbound<Now['goal']['variables'], Exclude<Now['goal']['free'], IdsIn<Result>>>, ...Result['variables']],
  Result['sizes'] | (Now['goal']['sizes'] & IdsIn<Result>)
>

type CheckResult<Result, Sizes> =
  Extract<Within<Result>, Fail | Computed<AnyRule>> extends never
    ? CheckSizes<Result, Sizes>
    : WithRulesDecided<Result> extends infer Decided
      ? FailureIn<Decided> extends never
        ? CheckSizes<Decided, Sizes>
        : LastMember<FailureIn<Decided>>
      : never

type CheckSizes<Result, Sizes> = [Sizes] extends [never]
  ? Result
  : ImpossibleIn<Within<Result>> extends never
    ? Result
    : Fail<
        'shape',
        `the result would be ${Print<Result, 'brief'>}, and a size cannot be ${Flaw<LastMember<ImpossibleIn<Within<Result>>>>}`
      >

type Flaw<Size> = `${Size & number}` extends `-${string}` ? 'negative' : 'a fraction'

export type ImpossibleSize = `-${string}` | `${string}.${string}`

type ImpossibleIn<Part> = Part extends Shaped
  ? Part extends AnyRecord
    ? never
    : ImpossibleAmong<AxesOf<Part['args']>>
  : never

type AxesOf<Args> = Args extends [...unknown[], infer Last extends Tuple] ? Last['items'] : never

type Shaped = Instance<any, [...unknown[], Tuple]>

// The unknown size would swallow the others in their union.
type ImpossibleAmong<Axes extends unknown[]> = number extends Axes[number]
  ? { [Index in keyof Axes]: IfImpossible<Axes[Index]> }[number]
  : IfImpossible<Axes[number]>

type IfImpossible<Size> = Size extends number ? (`${Size}` extends ImpossibleSize ? Size : never) : never
