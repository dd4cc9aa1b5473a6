// Whether two terms are one type. `extends` cannot tell: it would read every class that they mention.

import type { Callable, Parameter } from './callable.js'
import type { Children } from './children.js'
import type { AsSize } from './sizes.js'
import type { Computed, Fresh, Gradual, Instance, Literal, Native, Union } from './term.js'
import type { Component, Element, ParamSpec, Variable, Variadic } from './variable.js'

/** As `assert_type` compares: unions in any order, `Unknown` as `Any`, positional parameters without their names. */
export type Same<A, B> = A extends Fresh
  ? Same<A['of'], B>
  : B extends Fresh
    ? Same<A, B['of']>
    : [AsSize<A>, AsSize<B>] extends [infer SizeA extends number, infer SizeB extends number]
      ? Mutual<SizeA, SizeB>
      : A extends Union
        ? SameMembers<A['members'], B>
        : A extends Native
          ? SameNative<A['type'], B>
          : A extends { rule: unknown }
            ? SameRule<A, B>
            : Label<A> extends Label<B>
              ? SameLists<Children<A>, Children<B>>
              : false

export type SameLists<As, Bs> = As extends [infer A, ...infer RestA]
  ? Bs extends [infer B, ...infer RestB]
    ? Same<A, B> extends true
      ? SameLists<RestA, RestB>
      : false
    : false
  : Bs extends []
    ? true
    : false

export type Includes<Terms, Term> = Terms extends [infer Head, ...infer Rest]
  ? Same<Head, Term> extends true
    ? true
    : Includes<Rest, Term>
  : false

type Mutual<A, B> = [A, B] extends [B, A] ? true : false

/** An `Any` may carry the rule of a built-in function. Two such functions are not one type. */
type SameRule<A, B> = B extends { rule: unknown } ? Mutual<A, B> : B extends Gradual ? true : false

type SameNative<Type, B> = B extends Native ? Mutual<Type, B['type']> : false

type SameMembers<Members extends unknown[], B> = B extends Union
  ? Members['length'] extends B['members']['length']
    ? IncludesAll<B['members'], Members>
    : false
  : false

export type IncludesAll<Terms, Wanted> = Wanted extends [infer Head, ...infer Rest]
  ? Includes<Terms, Head> extends true
    ? IncludesAll<Terms, Rest>
    : false
  : true

/** What sets a term apart from others with the same children. */
type Label<Term> = Term extends Instance
  ? `instance ${Term['class']['id']}`
  : Term extends Variable | ParamSpec
    ? `variable ${Term['id']}`
    : Term extends Variadic | Element
      ? `${Term['kind']} ${Term['id']} ${Term['from']}:${Term['to']}`
      : Term extends Literal
        ? `${Term['class']} ${Term['value']}`
        : Term extends Callable
          ? 'callable'
          : RarerLabel<Term>

type RarerLabel<Term> = Term extends Parameter
  ? `${Term['kind']} ${CallableName<Term>} ${Term['default'] extends '' ? '' : '='}`
  : Term extends Component
    ? `${Term['id']}.${Term['part']}`
    : Term extends Computed
      ? `computed ${Term['operator']['name']}`
      : Term extends { kind: infer Kind }
        ? Kind
        : 'size'

/** The name by which a caller can pass a parameter. */
type CallableName<Of extends Parameter> = Of['kind'] extends 'standard' | 'keyword' ? Of['name'] : ''
