// The variance of a class's parameters: as declared, or as inferred from where its members use them.

import type { Compare } from '../../arithmetic/size.js'
import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Callable } from '../../terms/callable.js'
import type { Within } from '../../terms/children.js'
import type { Instance } from '../../terms/term.js'
import type { Variadic } from '../../terms/variable.js'
import type { OwnAttribute } from '../members/attribute.js'
import type { SelfNames } from '../members/self-attributes.js'
import type { FunctionsOf } from '../scopes/definitions.js'
import type { AnyFrame, Fields } from '../scopes/fields.js'
import type { ClassFrame, RulesOf } from '../scopes/frame.js'
import type { FindOwn, Local } from '../scopes/origin.js'
import type { ClassAt } from './class.js'
import type { MentionsOf } from './class-parameters.js'
import type { CallableOf, FrameOf, ReceiverOf } from './function.js'
import type { IdOf, Unpacked } from './generics.js'
import type { DeclaredVariance, MakerArguments, MakerOf } from './type-variable.js'

export type VariancesOf<Header extends AnyFrame> = 'inferred' extends DeclaredVariances<Header>[number]
  ? Prepared<Needed<Header>, []> extends true
    ? Settled<ClassAt<Header>['parameters'], Measure<Header, Header, []>, RulesOf<Header>, []>
    : never
  : DeclaredVariances<Header>

/** The earlier classes whose variances this one's rest on, as a union. */
type Needed<Header> = Header extends Fields
  ? Exposed<Header> extends Place<infer Term, any>
    ? Earlier<Within<Term>, Header>
    : never
  : never

type Earlier<Term, Root extends Fields> =
  Term extends Instance<any, [unknown, ...unknown[]]>
    ? Term['class']['origin'] extends 'source'
      ? StandsBefore<Term['class']['header'], Root> extends true
        ? Term['class']['header']
        : never
      : never
    : never

/** Asks the farthest first. Each then finds the next one's answer cached, so a long chain of classes costs no depth. */
type Prepared<Headers, Nearer extends unknown[]> = [Headers] extends [never]
  ? AskEach<Nearer>
  : Prepared<Needed<Headers>, [Headers, ...Nearer]>

type AskEach<Levels> = Levels extends [infer Headers, ...infer Nearer]
  ? Ask<Headers> extends infer _Cached
    ? AskEach<Nearer>
    : never
  : true

type Ask<Header> = Header extends Fields ? ClassAt<Header>['variances'] : never

/** One for each parameter: a variance, or `'inferred'`. */
export type DeclaredVariances<Header extends AnyFrame> = Header['node']['typeParameters'] extends Absent
  ? FromCalls<MentionsOf<Header>, RulesOf<Header>, []>
  : Filled<Header['node']['typeParameters'], 'inferred'>

type Filled<List, Value, Found extends unknown[] = []> = List extends [unknown, ...infer Rest]
  ? Filled<Rest, Value, [...Found, Value]>
  : Found

type FromCalls<Mentions, Rules extends Fields, Found extends unknown[]> = Mentions extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? FromCalls<Rest, Rules, [...Found, ...FromCall<First['origin'], Rules>]>
  : Found

type FromCall<Origin extends Fields, Rules extends Fields> = Origin extends Local
  ? [MakerOf<Origin>, Rules['variadicVariance']] extends ['TypeVarTuple' | 'TypeTupleVar', false]
    ? ['invariant']
    : [DeclaredVariance<MakerArguments<Origin>>]
  : ['invariant']

type Settled<Parameters, Measured, Rules extends Fields, Found extends unknown[]> = [Parameters, Measured] extends [
  [infer Parameter, ...infer Others],
  [infer Variance, ...infer Rest],
]
  ? Settled<
      Others,
      Rest,
      Rules,
      [
        ...Found,
        Variance extends 'unused'
          ? Unpacked<Parameter> extends Variadic
            ? Rules['unusedVariadic']
            : 'covariant'
          : Variance,
      ]
    >
  : Found

interface SurveyFields<Class, Assumed, Root, Open> {
  /** The id of the class that is being measured, and the variances assumed for it meanwhile. */
  class: Class
  assumed: Assumed
  /** The header of the first class that was asked about, and the ids of those that wait for this answer. */
  root: Root
  open: Open
}
type Survey<Class, Assumed, Root, Open> = Eager<SurveyFields<Class, Assumed, Root, Open>>

// A class may mention itself. The first pass ignores such mentions, and the second assumes the result of the first.
type Measure<Header extends AnyFrame, Root, Open> = Pass<
  Header,
  Survey<Header['id'], Pass<Header, Survey<Header['id'], [], Root, Open>>, Root, Open>
>

type Pass<Header extends AnyFrame, Survey> = Judged<
  ClassAt<Header>['parameters'],
  DeclaredVariances<Header>,
  UsesIn<Exposed<Header>, Survey>,
  []
>

type Judged<Parameters, Declared, Uses, Found extends unknown[]> = [Parameters, Declared] extends [
  [infer Parameter, ...infer Others],
  [infer Variance, ...infer Rest],
]
  ? Judged<Others, Rest, Uses, [...Found, Variance extends 'inferred' ? VarianceIn<Uses, IdOf<Parameter>> : Variance]>
  : Found

/** What a union of uses makes of one variable. */
type VarianceIn<Uses, Id> = `+${Id & string}` extends Uses
  ? `-${Id & string}` extends Uses
    ? 'invariant'
    : 'covariant'
  : `-${Id & string}` extends Uses
    ? 'contravariant'
    : 'unused'

interface PlaceFields<Term, Sign> {
  term: Term
  sign: Sign
}
/** A term that is given out (`'+'`), taken in (`'-'`), or both. */
export type Place<Term, Sign> = Eager<PlaceFields<Term, Sign>>

/** Every place where a class shows its parameters, as a union. No type is inferred for it. */
type Exposed<Header extends AnyFrame> =
  | Place<ClassAt<Header>['bases'][number], '+'>
  | MethodPlace<FunctionsOf<ClassFrame<Header>>[number], ClassFrame<Header>>
  | AttributePlace<ClassAt<Header>['names'][number] | SelfNames<ClassFrame<Header>>, Header>

type MethodPlace<Definition extends Fields, Body extends AnyFrame> = Definition extends unknown
  ? Definition['node']['signature']['name'] extends '__init__' | '__new__'
    ? never
    : Place<WithoutReceiver<FrameOf<Definition, Body>>, '+'>
  : never

export type WithoutReceiver<Method extends AnyFrame> = [ReceiverOf<Method>, CallableOf<Method>] extends [
  'self' | 'class',
  Callable<[{ kind: 'positional' | 'standard' }, ...infer Rest], infer Returns>,
]
  ? Callable<Rest, Returns, [], never>
  : CallableOf<Method>

// A private attribute cannot be set from outside, nor can a final or a frozen one.
type AttributePlace<Name, Header extends AnyFrame> = Name extends string
  ? FindOwn<ClassFrame<Header>, Name> extends Local<'function'>
    ? never
    : OwnAttribute<ClassAt<Header>, Name, 2> extends infer Found extends Fields
      ? Place<
          Found['type'],
          Name extends `_${string}` ? '+' : Found['accepts'] extends { code: string } ? '+' : '+' | '-'
        >
      : never
  : never

/** The uses of variables in a union of places, as `'+T@Box'` and `'-T@Box'`. */
export type UsesIn<Places, Survey = Absent> = Places extends Fields
  ? Uses<Places['term'], Places['sign'], Survey>
  : never

type Uses<Term, Sign, Survey> = Term extends Fields
  ? Term['kind'] extends keyof UsesByKind<Term, Sign, Survey>
    ? UsesByKind<Term, Sign, Survey>[Term['kind']]
    : never
  : never

interface UsesByKind<Term extends Fields, Sign, Survey> {
  variable: `${Sign & string}${Term['id']}`
  variadic: `${Sign & string}${Term['id']}`
  paramspec: `${Sign & string}${Term['id']}`
  instance: Term['args'] extends []
    ? never
    : ArgumentUses<Term['args'], Known<Term['class'], Survey>, Sign, Survey, never>
  tuple: Uses<Term['items'][number], Sign, Survey>
  union: Uses<Term['members'][number], Sign, Survey>
  class: Uses<Term['of'], Sign, Survey>
  repeat: Uses<Term['of'], Sign, Survey>
  spread: Uses<Term['of'], Sign, Survey>
  refined: Uses<Term['base'], Sign, Survey>
  mapped:
    | Uses<Term['template'], Sign, Survey>
    | Uses<Term['over'], SignOfHole<Uses<Term['template'], Sign, Survey>>, Survey>
  computed: Uses<Term['args'][number], '+' | '-', Survey>
  parameters: Uses<Term['parameters'][number]['type'], Sign, Survey>
  callable: Uses<Term['parameters'][number]['type'], Flipped<Sign>, Survey> | Uses<Term['returns'], Sign, Survey>
}

type Flipped<Sign> = Sign extends '+' ? '-' : '+'

type SignOfHole<Use> = Use extends `${infer Sign}Any@Map` ? Sign : never

type ArgumentUses<Args, Variances, Sign, Survey, Found> = [Args, Variances] extends [
  [infer Argument, ...infer Others],
  [infer Variance, ...infer Rest],
]
  ? ArgumentUses<Others, Rest, Sign, Survey, Found | Uses<Argument, Through<Variance, Sign>, Survey>>
  : Found

type Through<Variance, Sign> = Variance extends 'covariant'
  ? Sign
  : Variance extends 'contravariant'
    ? Flipped<Sign>
    : Variance extends 'invariant'
      ? '+' | '-'
      : never

// A class that stands before the root can be asked: whatever it asks in turn stands earlier still, so that ends.
// A later one is measured here, up to two deep, and one that is already waiting counts as unused.
type Known<Class extends Fields, Survey> = [Class['origin'], Survey] extends [
  'source',
  infer Now extends SurveyFields<any, any, any, any>,
]
  ? Class['id'] extends Now['class']
    ? Now['assumed']
    : 'inferred' extends DeclaredVariances<Class['header']>[number]
      ? StandsBefore<Class['header'], Now['root']> extends true
        ? Class['variances']
        : Class['id'] extends Now['open'][number]
          ? []
          : Now['open'] extends [unknown, unknown]
            ? []
            : Measure<Class['header'], Now['root'], [...Now['open'], Now['class']]>
      : Class['variances']
  : Class['variances']

type StandsBefore<Header extends AnyFrame, Root extends Fields> = Header['module'] extends Root['module']
  ? Compare<Header['line'], Root['line']> extends 'less'
    ? true
    : false
  : Root['module'] extends ''
    ? true
    : false
