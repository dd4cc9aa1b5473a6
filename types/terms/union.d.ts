// Building unions and taking them apart.

import type { One } from '../support/eager.js'
import type { Mapped, Repeat, Spread } from './run.js'
import type { Includes } from './same.js'
import type { Substitute } from './substitute.js'
import type { Gradual, Instance, Literal, NeverTerm, Union } from './term.js'
import type { Element, Variadic } from './variable.js'

/** The union of a list of terms: flat, without repeats or literals that their class covers. `Any` absorbs all. */
export type UnionOf<Terms> = Terms extends [infer Only] ? Only : Collect<Terms, []>

export type MembersOf<Term> = Term extends Union ? Term['members'] : Term extends NeverTerm ? [] : One<Term>

type Collect<Pending, Members extends unknown[]> = Pending extends [infer Term, ...infer Rest]
  ? Term extends Gradual
    ? Term
    : Term extends Union | NeverTerm
      ? Collect<[...MembersOf<Term>, ...Rest], Members>
      : Collect<Rest, Includes<Members, Term> extends true ? Members : [...Members, ...One<Term>]>
  : Finish<Uncovered<Members, ClassIds<Members[number]>, []>>

type ClassIds<Member> = Member extends Instance ? Member['class']['id'] : never

/** The id of a literal's class. Any other term gives what no class is called. */
type LiteralClass<Term> = Term extends number ? 'int' : Term extends Literal ? Term['class'] : ''

type Uncovered<Members, Classes, Kept extends unknown[]> = Members extends [infer Member, ...infer Rest]
  ? Uncovered<Rest, Classes, LiteralClass<Member> extends Classes ? Kept : [...Kept, ...One<Member>]>
  : Kept

type Finish<Members> = Members extends [] ? NeverTerm : Members extends [infer Only] ? Only : Union<Members>

/** `Union[*Ts]`: some item of a rigid variadic, at no known place. */
export type SomeElement<Id = any> = Element<Id, '*', '*'>

/** The type of any one term that an item or a run stands for. */
export type ItemType<Item> = Item extends Repeat
  ? Item['of']
  : Item extends Variadic
    ? SomeElement<Item['id']>
    : Item extends Mapped
      ? Substitute<Item['template'], Record<'_@Map', ItemType<Item['over']>>>
      : Item extends Spread
        ? number
        : Item

/** The type of any one element of a tuple with these items. */
export type ElementType<Items> = UnionOf<{ [Index in keyof Items]: ItemType<Items[Index]> }>
