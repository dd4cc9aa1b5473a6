// Constructors that the compiler evaluates at once.
//
// `Node<Step<X>>` and `[Step<X>]` are built lazily, once for each place that spells them. Equal values
// then miss the cache, and a chain of them is forced recursively. These are built at once and interned.

/** `type Node<A> = Eager<NodeFields<A>>` makes `Node` an eager constructor. It also works as a pattern. */
export type Eager<Type> = Type

export type One<First> = Eager<[First]>

export type Two<First, Second> = Eager<[First, Second]>

export type Three<First, Second, Third> = Eager<[First, Second, Third]>
