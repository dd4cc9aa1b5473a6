// The protocol for predicates. A predicate does no reasoning: it says what it means, and one prover does the rest.

/**
 * What a predicate means, as a formula over its arguments and literals.
 *
 * - `['<', A, B]`, `['<=', A, B]`, `['==', A, B]`
 * - `['%', A, Divisor, Remainder]`: `A % Divisor == Remainder`
 * - `['has', A, Attribute, Values]`: an attribute of your own has one value, which is among the union `Values`
 * - `['and', Claims]`, `['or', Claims]`, `['not', Claim]`, `true`, `false`
 *
 * @example
 * type Percent = ['and', [['<=', 0, 42], ['<=', 42, 100]]] extends Claim ? true : false
 * //=> true
 */
export type Claim =
  | boolean
  | [relation: '<' | '<=' | '==', left: unknown, right: unknown]
  | [relation: '%', dividend: unknown, divisor: unknown, remainder: unknown]
  | [relation: 'has', subject: unknown, attribute: string, values: unknown]
  | [connective: 'and' | 'or', claims: unknown[]]
  | [connective: 'not', claim: unknown]

/**
 * A predicate for `Annotated[T, Predicate[This]]`. Extend it, give `holds`, `claim` or both, and put it in `scope`.
 *
 * @example
 * interface IsEmail extends Predicate { holds: this['args'][0] extends `${string}@${string}` ? true : false }
 * interface IsMultipleOf extends Predicate { claim: ['%', this['args'][0], this['args'][1], 0] }
 * type Options = { scope: { IsMultipleOf: IsMultipleOf } }
 * type Fits = Assignable<'Annotated[int, IsMultipleOf[This, Literal[64]]]', 'Annotated[int, IsEven[This]]', Options>
 * //=> true
 */
export interface Predicate {
  /** Each is a literal value, the `Claim` of a nested predicate, or an opaque stand-in for a value that is not known. */
  args: unknown[]
  /** How many arguments it takes. */
  arity: number
  /** The verdict where all arguments are literal. If it is left `boolean`, the claim decides. */
  holds: boolean
  /** A formula that is true exactly when the predicate is. Without one, the predicate implies only itself. */
  claim: Claim
}
