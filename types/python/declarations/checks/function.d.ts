// The checks on a `def`: its signature, its decorators, its overloads and, in a class, its use of variance.

import type { Assign } from '../../../solver/relate/assign.js'
import type { Fail } from '../../../support/fail.js'
import type { IsUnion } from '../../../support/list.js'
import type { Callable, Parameter, PlainCallable } from '../../../terms/callable.js'
import type { Spread } from '../../../terms/runs/run.js'
import type { BindingsOf, Substitute } from '../../../terms/substitute.js'
import type { Instance, Tuple, Union, UnknownTerm } from '../../../terms/term.js'
import type { Variable } from '../../../terms/variable.js'
import type { AnyFrame, Fields } from '../../scopes/fields.js'
import type { IsInStubFile } from '../../scopes/frame.js'
import type { FindOwn, Local } from '../../scopes/origin.js'
import type { ScopeOf } from '../../scopes/scope.js'
import type { BasePaths } from '../class.js'
import type { Decorate, MarksOf } from '../decorators.js'
import type { Delivered, OverloadFrames, PlainType, ReceiverOf, SignatureOf } from '../function.js'
import type { UnknownArguments } from '../generics.js'
import type { KeysOfDict } from '../typed-dict.js'
import type { WithoutReceiver } from '../variance.js'
import type { CheckMethodOverride } from './override.js'
import type { All, AnnotationReports, ErrorAt, Shown } from './reports.js'
import type { CheckTypeParameters } from './type-parameters.js'
import type { CheckMethodVariance } from './variance.js'

export type CheckFunction<Frame extends AnyFrame> = All<
  AnnotationReports<SignatureOf<Frame>, Frame['line'], Frame>,
  CheckTypeParameters<Frame['node']['signature']['typeParameters'], SignatureOf<Frame>['variables'], Frame>,
  'applied' extends MarksOf<Frame> ? Decorate<PlainType<Frame, 0>, Frame, 0>['reports'] : [],
  'subscriptable' extends MarksOf<Frame> ? CheckSubscriptable<Frame> : [],
  Frame['parent']['kind'] extends 'class' ? CheckMethod<Frame> : [],
  All<
    CheckKeywords<SignatureOf<Frame>['callable']['parameters'], Frame['line']>,
    CheckAsWhole<FindOwn<Frame['parent'], NameOf<Frame>>, Frame>
  >
>

type NameOf<Frame extends AnyFrame> = Frame['node']['signature']['name']

type CheckKeywords<Parameters, Line> = Parameters extends [
  ...infer Others extends Fields[],
  Parameter<'keywords', any, Spread<infer Dict extends Fields>>,
]
  ? KeysOfDict<Dict> extends infer Keys extends Fields[]
    ? Extract<Others[number], Parameter<'standard' | 'keyword', Keys[number]['name']>> extends infer Clash
      ? [Clash] extends [never]
        ? []
        : ErrorAt<Line, 'typed-dict', `A key of "${Shown<Dict>}" has the name of another parameter`>
      : never
    : UnknownTerm extends Dict['class']['ancestors'][number]
      ? []
      : ErrorAt<Line, 'unpack', `Only a TypedDict can be unpacked for **kwargs, and "${Shown<Dict>}" is none`>
  : []

type CheckSubscriptable<Frame extends AnyFrame> =
  WithoutReceiver<Frame> extends Callable<[{ kind: 'positional' | 'standard' }, ...unknown[]]>
    ? []
    : ErrorAt<
        Frame['line'],
        'subscript',
        `"${NameOf<Frame>}" is subscriptable, but has no parameter to take the subscript`
      >

type CheckMethod<Frame extends AnyFrame> = All<
  CheckMethodVariance<Frame>,
  [NameOf<Frame>, SignatureOf<Frame>['returns']] extends ['__init__', Instance | Variable | Tuple | Union]
    ? ErrorAt<
        Frame['line'],
        'declaration',
        `"__init__" must return None, not "${Shown<SignatureOf<Frame>['returns']>}"`
      >
    : [],
  [ReceiverOf<Frame>, Frame['node']['signature']['parameters']] extends ['self' | 'class', []]
    ? ErrorAt<
        Frame['line'],
        'declaration',
        `The method "${NameOf<Frame>}" has no parameter for its ${ReceiverOf<Frame> extends 'self' ? 'instance' : 'class'}`
      >
    : []
>

/** What concerns all definitions of the name is checked once, at the last of them. */
type CheckAsWhole<Origin, Frame extends AnyFrame> =
  Origin extends Local<'function', any, any, [...unknown[], { line: Frame['line'] }]>
    ? All<
        CheckOverloads<OverloadFrames<Origin['definitions'], Frame['parent']>, Frame>,
        Frame['parent']['kind'] extends 'class' ? CheckMethodOverride<NameOf<Frame>, Frame> : []
      >
    : []

type CheckOverloads<Overloads, Last extends AnyFrame> = Overloads extends []
  ? []
  : Overloads extends [infer Only extends Fields]
    ? ErrorAt<Only['line'], 'overload', `"${NameOf<Last>}" is marked as an overload, but has no other`>
    : IsUnion<Receivers<(Overloads & Fields[])[number] | Last>> extends false
      ? CheckLast<Overloads, Last>
      : ErrorAt<
          (Overloads & Fields[])[0]['line'],
          'overload',
          `The overloads of "${NameOf<Last>}" must agree on @staticmethod and @classmethod`
        >

type Receivers<Frame extends AnyFrame> = Frame extends unknown ? ReceiverOf<Frame> : never

type CheckLast<Overloads, Last extends AnyFrame> =
  'overload' extends MarksOf<Last>
    ? NeedsImplementation<Last> extends true
      ? ErrorAt<(Overloads & Fields[])[0]['line'], 'overload', `"${NameOf<Last>}" has overloads but no implementation`>
      : []
    : 'applied' extends MarksOf<Last>
      ? []
      : CheckImplementation<Overloads, Erased<Last>, Last>

type NeedsImplementation<Last extends AnyFrame> = true extends
  | IsInStubFile<Last>
  | ('abstract' extends MarksOf<Last> ? true : false)
  ? false
  : Last['parent']['kind'] extends 'class'
    ? 'Protocol' extends BasePaths<Last['parent']['parent']>
      ? false
      : true
    : true

/** The implementation must take whatever an overload takes, and may give whatever it gives. */
type CheckImplementation<Overloads, Implementation extends Fields, Last extends AnyFrame> = Overloads extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? Covers<Implementation, Erased<First>, ScopeOf<Last>['context']> extends true
    ? CheckImplementation<Rest, Implementation, Last>
    : ErrorAt<
        Last['line'],
        'overload',
        `The implementation of "${NameOf<Last>}" does not fit its overload on line ${First['line']}, "${Shown<SignatureOf<First>['callable']>}"`
      >
  : []

type Covers<Implementation extends Fields, Overload extends Fields, Context> =
  Assign<
    PlainCallable<Implementation['parameters'], UnknownTerm>,
    PlainCallable<Overload['parameters'], UnknownTerm>,
    Context
  > extends Fail
    ? false
    : Assign<Overload['returns'], Implementation['returns'], Context> extends Fail
      ? Assign<Implementation['returns'], Overload['returns'], Context> extends Fail
        ? false
        : true
      : true

/** A signature without its receiver, and with its own variables unknown. */
type Erased<Frame extends AnyFrame, Own = SignatureOf<Frame>['callable']['variables']> = Substitute<
  PlainCallable<WithoutReceiver<Frame>['parameters'], Delivered<WithoutReceiver<Frame>['returns'], Frame>>,
  BindingsOf<Own, UnknownArguments<Own>>
>
