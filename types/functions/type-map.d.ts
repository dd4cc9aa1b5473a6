// Type maps: TypeScript types that rewrite annotations as text.

/**
 * A function from annotations to an annotation, for `scope`. It receives its arguments as printed text once they hold
 * no variable, and gives the text of an annotation or of a class definition.
 *
 * @example
 * interface Pair extends TypeMap { annotation: `tuple[${this['args'][0]}, ${this['args'][0]}]` }
 * type Point = Type<'Pair[int]', { scope: { Pair: Pair } }>
 * //=> [number, number]
 */
export interface TypeMap {
  args: string[]
  annotation: string
}

/**
 * The brand of a class that a type map defined. TypeScript has no nominal types, so it stands beside the bases.
 *
 * @example
 * interface Sub extends TypeMap { annotation: `class Sub_${this['args'][0]}(${this['args'][0]}): pass` }
 * type Birthday = Type<'Sub[Date]', { scope: { Sub: Sub; Date: Date } }>
 * //=> Date & Subclass<'Sub_Date'>
 */
export interface Subclass<Name extends string> {
  readonly '~classes': Record<Name, true>
}
