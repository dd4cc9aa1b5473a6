// Building unions and taking them apart.

import type { AnyDim } from '../arithmetic/dim.js'
import type { One } from '../support/eager.js'
import type { ChoicesOf } from './choices.js'
import type { Remembered } from './remembered.js'
import type { Mapped, Repeat, Spread } from './runs/run.js'
import type { Includes } from './same.js'
import type { Fill } from './substitute.js'
import type { ClassObject, EnumLiteral, Fresh, Gradual, Instance, Literal, NeverTerm, Union } from './term.js'
import type { Element, Variadic } from './variable.js'

/**
 * The union of a list of terms: flat, without repeats or literals that their class covers. `int | Any` is still at
 * least an int, but an unknown type absorbs all.
 */
export type UnionOf<Terms> = Terms extends [infer Only]
  ? Only
  : Terms extends [Union<infer Members extends unknown[]>, ...infer Rest]
    ? Collect<Rest, Members, Spelling<Members[number]>>
    : Collect<Terms, [], never>

export type MembersOf<Term> = Term extends Union ? Term['members'] : Term extends NeverTerm ? [] : One<Term>

/** A text that tells a literal or a plain class from all other terms. Those give `''`. */
export type Spelling<Term> =
  Term extends Instance<any, []>
    ? Term extends Remembered
      ? `object ${Term['object']['stamp']}`
      : `instance ${Term['class']['id']}`
    : Term extends Literal
      ? `${Term['class']} ${Term['value']}`
      : Term extends number
        ? Term extends AnyDim
          ? ''
          : number extends Term
            ? ''
            : `${Term}`
        : Term extends Fresh
          ? Spelling<Term['of']>
          : ''

/** `Seen` has the spellings of the members, which saves comparing each pair of a long union. */
type Collect<Pending, Members extends unknown[], Seen> = Pending extends [infer Term, ...infer Rest]
  ? Term extends Gradual<'Unknown' | 'Postponed' | ''>
    ? Gradual<Term['name']>
    : Term extends Union | NeverTerm
      ? Collect<[...MembersOf<Term>, ...Rest], Members, Seen>
      : (Spelling<Term> extends '' ? Includes<Members, Term> : Spelling<Term> extends Seen ? true : false) extends true
        ? Collect<Rest, Members, Seen>
        : Collect<Rest, [...Members, ...One<Term>], Seen | Spelling<Term>>
  : [LiteralClass<Members[number]> & ClassIds<Members[number]>] extends [never]
    ? Finish<Members>
    : Finish<Uncovered<Members, ClassIds<Members[number]>, []>>

export type ClassIds<Member> = Member extends Instance ? Member['class']['id'] : never

/** The id of a literal's class. Any other term gives what no class is called. */
type LiteralClass<Term> = Term extends number ? 'int' : Term extends Literal ? Term['class'] : ''

type Uncovered<Members, Classes, Kept extends unknown[]> = Members extends [infer Member, ...infer Rest]
  ? Uncovered<Rest, Classes, LiteralClass<Member> extends Classes ? Kept : [...Kept, ...One<Member>]>
  : Kept

type Finish<Members> = Members extends [] ? NeverTerm : Members extends [infer Only] ? Only : Whole<Members>

/** All the members of an enum are the enum. */
type Whole<Members, Listed = Members> = Listed extends [infer Member, ...infer Rest]
  ? [Extract<Member | Rest[number], EnumLiteral>] extends [never]
    ? Union<Members>
    : [Member, Members] extends [EnumLiteral<any, any, infer Enum>, infer All extends unknown[]]
      ? [ChoicesOf<Enum>] extends [[All[number], ...All[number][]]]
        ? UnionOf<[Enum, ...All]>
        : Whole<Members, Rest>
      : Whole<Members, Rest>
  : Union<Members>

/** `Union[*Ts]`: some item of a rigid variadic, at no known place. */
export type SomeElement<Id = any> = Element<Id, '*', '*'>

/** The type of any one term that an item or a run stands for. */
export type ItemType<Item> = Item extends Repeat
  ? Item['of']
  : Item extends Variadic
    ? SomeElement<Item['id']>
    : Item extends Mapped
      ? Fill<Item['template'], ItemType<Item['over']>>
      : Item extends Spread
        ? number
        : Item

/** The type of any one element of a tuple with these items. */
export type ElementType<Items> = UnionOf<ItemTypes<Items>>

/** `type[Member]` for each member. */
export type ClassObjects<Members> = { [Index in keyof Members]: ClassObject<Members[Index]> }

export type ItemTypes<Items> = { [Index in keyof Items]: ItemType<Items[Index]> }
