// Replacing variables by what they stand for.
//
// Bindings are an intersection of `Record<Id, Term>`, or `unknown` if there are none. A variadic is bound to a
// `Tuple`, and a ParamSpec to a `ParameterList`.

import type { Absent } from '../support/absent.js'
import type { One, Two } from '../support/eager.js'
import type { Fail } from '../support/fail.js'
import type { Tail } from '../support/list.js'
import type { AnyParameters, Callable, Overloaded, Parameter, ParameterList } from './callable.js'
import type { Children } from './children.js'
import type { AnyDataType, TensorArguments } from './data-type.js'
import type { IdsIn, IdsInAll } from './mentions.js'
import type { Compute } from './operators/compute.js'
import type { Recursive } from './recursive.js'
import type { Rejoin } from './runs/pieces.js'
import type { Hole, Mapped, Repeat, Run, Spread } from './runs/run.js'
import type { ElementAt, SliceItems } from './runs/slice.js'
import type {
  ClassObject,
  Computed,
  Fresh,
  Gradual,
  Instance,
  Latent,
  Native,
  Refined,
  Tuple,
  Union,
  UnknownTerm,
} from './term.js'
import type { UnionOf } from './union.js'
import type { Component, Element, ParamSpec, Variable, Variadic, WholeVariadic } from './variable.js'

export type Substitute<Term, Bindings> = IdsIn<Term> & keyof Bindings extends never
  ? Term
  : Term extends Variable | Latent
    ? Bindings[Term['id']]
    : Term extends PlainTensor
      ? SubstituteAxes<Term, Bindings>
      : Term extends Instance | Tuple | Union | Computed | ClassObject | Overloaded | Refined | Fresh | Recursive
        ? SubstituteItems<Children<Term>, Bindings, [], Term>
        : Term extends Callable
          ? SubstituteCallable<Term, Bindings>
          : Term extends ParameterList
            ? ParameterList<SubstituteParameters<Term['parameters'], Bindings>>
            : Term extends Element
              ? ElementAt<ItemsOf<Bindings[Term['id']]>, Term>
              : Term extends Component
                ? ComponentOf<ParametersOf<Bindings[Term['id']]>, Term['part']>
                : Term

/** The commonest term with variables: they are all among its axes. */
type PlainTensor = Instance<any, [AnyDataType | Native, Tuple<(number | Variable | Variadic)[]>]>

type SubstituteAxes<Term extends Instance, Bindings> = Rebuild<
  Term,
  Two<Term['args'][0], SubstituteItems<Term['args'][1]['items'], Bindings, [], Tuple>>
>

/** The loop itself rebuilds the `Parent`, so that a level of nesting costs one level of the compiler's depth. */
export type SubstituteItems<Items, Bindings, Done extends unknown[] = [], Parent = Absent> = Items extends []
  ? Rebuild<Parent, Done>
  : IdsOfVariables<Items> extends keyof Bindings
    ? Rebuild<Parent, [...Done, ...ValuesOf<Items, Bindings>]>
    : Items extends [infer Item, ...infer Rest]
      ? Item extends Run
        ? SubstituteRun<Item, Bindings> extends infer Next extends unknown[]
          ? SubstituteItems<Rest, Bindings, [...Done, ...Next], Parent>
          : never
        : Substitute<Item, Bindings> extends infer Next
          ? SubstituteItems<Rest, Bindings, [...Done, Next], Parent>
          : never
      : Rebuild<Parent, Done>

/** The union of the ids in a list of nothing but variables, or else `Absent`. */
type IdsOfVariables<Items> = Items extends Variable[] ? Items[number]['id'] : Absent

type ValuesOf<Variables, Bindings> = Variables extends Variable[] ? LookUp<Variables, Bindings> : never

type LookUp<Variables extends Variable[], Bindings> = { [Index in keyof Variables]: Bindings[Variables[Index]['id']] }

/** A term with other children, or those alone if it is `Absent`. */
export type Rebuild<Parent, Parts extends unknown[]> = Parent extends Instance
  ? Parent extends StubTensor
    ? Instance<Parent['class'], TensorArguments<Parts>>
    : Instance<Parent['class'], Parts>
  : Parent extends Tuple
    ? Tuple<Rejoin<Parts>>
    : Parent extends Union
      ? UnionOf<Parts>
      : Parent extends Computed
        ? Compute<Parent['operator'], Parts>
        : Parent extends ClassObject
          ? ClassObject<Parts[0]>
          : RebuildWrapper<Parent, Parts>

type StubTensor = Instance<{ id: 'Tensor' | 'NDArray'; origin: 'stub' }>

type RebuildWrapper<Parent, Parts extends unknown[]> = Parent extends Overloaded
  ? Overloaded<Parts>
  : Parent extends Fresh
    ? Fresh<Parts[0]>
    : Parent extends Repeat
      ? Repeat<Parts[0]>
      : Parent extends Refined
        ? Refined<Parts[0], Tail<Parts>>
        : Parent extends Recursive
          ? Recursive<Parent['name'], Parent['definition'], Parts>
          : Rejoin<Parts>

type SubstituteRun<Item, Bindings> = Item extends Variadic
  ? Item['id'] extends keyof Bindings
    ? SliceItems<ItemsOf<Bindings[Item['id']]>, Item['from'], Item['to']>
    : One<Item>
  : Item extends Repeat
    ? Substitute<Item['of'], Bindings> extends infer Of
      ? One<Repeat<Of>>
      : never
    : Item extends Mapped
      ? MapItems<Substitute<Item['template'], Outside<Bindings>>, SubstituteRun<Item['over'], Bindings>>
      : Item extends Spread
        ? ItemsOf<Substitute<Item['of'], Bindings>>
        : never

/** A Map within the template of another has a hole of its own. */
type Outside<Bindings> = Hole['id'] extends keyof Bindings ? Omit<Bindings, Hole['id']> : Bindings

/** The items that a term gives when it is unpacked. */
export type ItemsOf<Term> = Term extends Tuple
  ? Term['items']
  : Term extends Computed
    ? One<Spread<Term>>
    : Term extends Fail
      ? One<Term>
      : One<Repeat<Term extends Gradual ? Term : UnknownTerm>>

/** `Map`: the template around each item. */
export type MapItems<Template, Items, Done extends unknown[] = []> = Items extends [infer Item, ...infer Rest]
  ? MapItems<Template, Rest, [...Done, MapItem<Template, Item>]>
  : Done

type MapItem<Template, Item> = Item extends Repeat
  ? Repeat<Fill<Template, Item['of']>>
  : Item extends Mapped
    ? Mapped<Fill<Template, Item['template']>, Item['over']>
    : Item extends Run
      ? Mapped<Template, Item>
      : Fill<Template, Item>

export type Fill<Template, Term> = Substitute<Template, Record<Hole['id'], Term>>

/** A variable of its own that is substituted is one no more, which is how a callable is specialised. */
type SubstituteCallable<Term extends Callable, Bindings> = Callable<
  SubstituteParameters<Term['parameters'], Bindings>,
  Substitute<Term['returns'], Bindings>,
  Unbound<Term['variables'], keyof Bindings>,
  Exclude<Term['sizes'], keyof Bindings>
>

/** The variables that have none of these ids. */
export type Unbound<Variables, Ids> =
  IdsInAll<Variables> extends Ids
    ? []
    : IdsInAll<Variables> & Ids extends never
      ? Extract<Variables, unknown[]>
      : EachUnbound<Variables, Ids, []>

type EachUnbound<Variables, Ids, Kept extends unknown[]> = Variables extends [infer Head, ...infer Rest]
  ? EachUnbound<Rest, Ids, IdsIn<Head> extends Ids ? Kept : [...Kept, Head]>
  : Kept

export type SubstituteParameters<Parameters, Bindings, Done extends unknown[] = []> = Parameters extends [
  infer Head extends Parameter,
  ...infer Rest,
]
  ? SubstituteParameters<Rest, Bindings, [...Done, ...SubstituteParameter<Head, Bindings>]>
  : Done

type SubstituteParameter<Of extends Parameter, Bindings> = IdsIn<Of> & keyof Bindings extends never
  ? One<Of>
  : Of['kind'] extends 'spec'
    ? ParametersOf<Bindings[Of['type']['id']]>
    : Of['kind'] extends 'rest'
      ? ParametersOfItems<ItemsOf<Substitute<Of['type'], Bindings>>, Of['name']>
      : One<Parameter<Of['kind'], Of['name'], Substitute<Of['type'], Bindings>, Of['default']>>

/** Positional parameters for the items before the first run, and one `*args` of this name for the others. */
export type ParametersOfItems<Items, Name = '', Done extends unknown[] = []> = Items extends [infer Item, ...infer Rest]
  ? Item extends Run
    ? [...Done, Parameter<'rest', Name, Tuple<Items>, ''>]
    : ParametersOfItems<Rest, Name, [...Done, Parameter<'positional', '', Item, ''>]>
  : Done

type ParametersOf<Term> = Term extends ParameterList ? Term['parameters'] : AnyParameters

type ComponentOf<Parameters, Part> = Parameters extends [Parameter<'spec', any, ParamSpec<infer Id>>]
  ? Component<Id, Part>
  : UnknownTerm

/** The bindings that give each variable the argument in its place. */
export type BindingsOf<Variables, Args, Bindings = unknown> = Variables extends [infer Head, ...infer Rest]
  ? Args extends [infer Arg, ...infer RestArgs]
    ? BindingsOf<Rest, RestArgs, Bindings & Record<IdsIn<Head>, Arg>>
    : Bindings
  : Bindings

/** Each variable as the type argument that stands for itself. */
export type AsArguments<Variables> = { [Index in keyof Variables]: AsArgument<Variables[Index]> }

export type AsArgument<Of> = Of extends Variadic
  ? Tuple<One<WholeVariadic<Of['id']>>>
  : Of extends ParamSpec
    ? ParameterList<One<Parameter<'spec', '', Of, ''>>>
    : Of
