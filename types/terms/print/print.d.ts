// Terms as text, in the form that Pyright prints.

import type { AnyDim, PrintSize, SizeText } from '../../arithmetic/dim.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { AnyId } from '../../support/id.js'
import type { Callable, Overloaded, ParameterList } from '../callable.js'
import type { DescribeNative } from '../native.js'
import type { NonZero, Sign } from '../operators/operators.js'
import type { AnyRule, SizeOrOne } from '../operators/rule.js'
import type { AnyRecord } from '../record.js'
import type { Recursive } from '../recursive.js'
import type { Repeat, Run } from '../runs/run.js'
import type { AsSize } from '../sizes.js'
import type {
  ClassObject,
  Computed,
  EnumLiteral,
  Fresh,
  Gradual,
  Instance,
  Latent,
  Literal,
  Native,
  NeverTerm,
  NoneTerm,
  Refined,
  Tuple,
  Union,
} from '../term.js'
import type { ClassObjects } from '../union.js'
import type { Component, Element, NameOf, ParamSpec, Variable, Variadic, WholeVariadic } from '../variable.js'
import type { Bracketed, BracketedAfter } from './arithmetic.js'
import type { PrintCallable, PrintParameterList } from './callable.js'
import type { PrintOperands } from './operands.js'
import type { PrintRecord } from './record.js'
import type { PrintElement, PrintRun } from './run.js'
import type { PrintLiteral, PrintUnion } from './union.js'

/** `In` is the style: `'full'` writes `Literal[3]` and `"Batch"`, and `'brief'`, for messages, `3` and `Batch`. */
export type Print<Term, In = 'full'> = PrintTerm<Term, In> extends infer Text extends string ? Text : never

/** `Print` for a loop, which saves a level of the compiler's depth. */
export type PrintTerm<Term, In> = unknown extends Term
  ? 'Any'
  : Term extends Instance
    ? Term extends AnyRecord
      ? PrintRecord<Term['class']['keys'], Term['args'], In>
      : PrintInstance<Term['class']['name'], WrittenArguments<Term['class']['parameters'], Term['args'], []>, In>
    : Term extends number
      ? PrintNumber<Term, In>
      : Term extends Variable | ParamSpec
        ? NameOf<Term['id']>
        : Term extends Tuple
          ? PrintTuple<Term['items'], In>
          : Term extends Run
            ? PrintRun<Term, In>
            : Term extends Union
              ? PrintUnion<Term['members'], In>
              : Term extends Callable
                ? PrintCallable<Term, In>
                : PrintSimple<Term, In>

type PrintSimple<Term, In> = Term extends Gradual
  ? Term extends Latent
    ? NameOf<Term['variable']['id']>
    : Term extends Recursive
      ? PrintInstance<Term['name'], Term['args'], In>
      : Term['name']
  : Term extends NoneTerm
    ? 'None'
    : Term extends NeverTerm
      ? 'Never'
      : Term extends Literal
        ? `Literal[${PrintLiteral<Term>}]`
        : Term extends Native
          ? PrintNative<Term>
          : Term extends ClassObject
            ? PrintClassObject<Term['of'], In>
            : Term extends Fresh
              ? PrintFresh<Term['of'], In>
              : PrintCompound<Term, In>

type PrintCompound<Term, In> = Term extends Element
  ? PrintElement<Term>
  : Term extends Computed
    ? PrintComputed<Term, In>
    : Term extends ParameterList
      ? PrintParameterList<Term['parameters'], In>
      : Term extends Overloaded
        ? `Overload[${PrintItems<Term['signatures'], In>}]`
        : Term extends Component
          ? `${NameOf<Term['id']>}.${Term['part']}`
          : Term extends Refined
            ? PrintRefined<Term, In>
            : Term extends NonZero
              ? 'a size other than 0'
              : Term extends Fail
                ? 'Unknown'
                : Term extends { name: infer Name extends string }
                  ? Name
                  : 'Unknown'

/** Terms with commas between them. */
export type PrintItems<Items, In = 'brief'> =
  PrintList<Items, In, '', ''> extends infer Text extends string ? Text : never

/** The loop itself adds the closing text, so that a level of nesting costs one level of the compiler's depth. */
type PrintList<Items, In, Text extends string, Close extends string> = Items extends [infer Item, ...infer Rest]
  ? PrintTerm<Item, In> extends infer Printed extends string
    ? PrintList<Rest, In, `${Text}${Printed}${Rest extends [] ? '' : ', '}`, Close>
    : never
  : `${Text}${Close}`

/** The arguments as they are written: those of a starred TypeVarTuple stand among the others. */
export type WrittenArguments<Parameters, Args, Written extends unknown[]> = [Parameters, Args] extends [
  [infer Parameter, ...infer RestParameters],
  [infer Arg, ...infer RestArgs],
]
  ? [Parameter, Arg] extends [Variadic, Tuple<infer Items extends unknown[]>]
    ? [Items, Written, RestArgs] extends [[], [], []]
      ? [Tuple<[]>, 'unpacked']
      : [Items, Written, RestArgs] extends [[], [Native], []]
        ? [...Written, Gradual<'()'>] // a data type alone leaves the rank open
        : WrittenArguments<
            RestParameters,
            RestArgs,
            [...Written, ...Items] extends [] ? [Gradual<'*tuple[()]'>] : [...Written, ...Items]
          >
    : WrittenArguments<RestParameters, RestArgs, Arg extends Gradual<''> ? Written : [...Written, Arg]>
  : Written

type PrintInstance<Name extends string, Written, In> = Written extends []
  ? Name
  : Written extends [unknown, 'unpacked']
    ? `${Name}[${In extends 'brief' ? '()' : '*tuple[()]'}]`
    : PrintList<Written, In, `${Name}[`, ']'>

type PrintNumber<Size extends number, In> = number extends Size
  ? ':'
  : Size extends AnyDim
    ? [In, SizeText<Size>] extends ['brief', unknown] | [unknown, AnyId]
      ? PrintSize<Size>
      : `"${PrintSize<Size>}"`
    : In extends 'brief'
      ? `${Size}`
      : `Literal[${Size}]`

type PrintTuple<Items, In> = Items extends []
  ? 'tuple[()]'
  : Items extends [Repeat<infer Of>]
    ? PrintList<AsValues<One<Of>>, In, 'tuple[', ', ...]'>
    : PrintList<AsValues<Items>, In, 'tuple[', ']'>

/** In a tuple the unknown size is any int, and no axis. */
type AsValues<Items> = number extends Items[number & keyof Items]
  ? EachAsValue<Items>
  : Repeat<number> extends Items[number & keyof Items]
    ? EachAsValue<Items>
    : Items

type EachAsValue<Items> = { [Index in keyof Items]: AsValue<Items[Index]> }

type AsValue<Item> = number extends Item ? Gradual<'int'> : Item extends Repeat ? Repeat<AsValue<Item['of']>> : Item

type PrintRefined<
  Term extends Refined,
  In,
> = `Annotated[${PrintBase<Term['base'], In>}, ${PrintItems<Term['predicates'], In>}]`

/** As a value, the unknown size is any int. */
type PrintBase<Base, In> = number extends Base ? 'int' : Print<Base, In>

type PrintNative<Term extends Native> = Term['name'] extends '' ? DescribeNative<Term['type']> : Term['name']

type PrintClassObject<Of, In> = Of extends Union
  ? PrintUnion<ClassObjects<Of['members']>, In>
  : `type[${Print<Of, In>}]`

/** As it will be once it is settled. */
type PrintFresh<Of, In> = Of extends number
  ? 'int'
  : Of extends EnumLiteral
    ? Of['of']['class']['name']
    : Of extends Literal
      ? Of['class']
      : Print<Of, In>

type PrintComputed<Term extends Computed, In> =
  Term extends Computed<AnyRule>
    ? Term extends SizeOrOne
      ? `#${PrintOperands<Term['args']>}`
      : `${Term['operator']['name']}[${PrintOperands<Term['args']>}]`
    : Term extends Computed<{ name: Sign }, [infer Left, infer Right]>
      ? AsSize<Term> extends infer Size extends number
        ? PrintSize<Size>
        : `${Bracketed<Left, Term['operator']['name'], never>} ${Term['operator']['name']} ${Bracketed<Right, Term['operator']['name'], BracketedAfter<Term['operator']['name']>>}`
      : Term extends Computed<{ name: 'drop' | 'insert' | 'replace' }, [infer Shape, ...infer Others]>
        ? `${PrintEdited<Shape>}.${Term['operator']['name']}(${PrintItems<Others>})`
        : Term['args'] extends []
          ? Term['operator']['name']
          : `${Term['operator']['name']}[${PrintItems<Term['args'], In>}]`

type PrintEdited<Shape> =
  Shape extends Tuple<[WholeVariadic<infer Id>]>
    ? NameOf<Id> & string
    : Shape extends Tuple
      ? `Shape[${PrintItems<Shape['items']>}]`
      : Print<Shape, 'brief'>
