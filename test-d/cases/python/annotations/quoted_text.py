# What stands in quotes is text, and changes no meaning.
type A[T] = tuple[T, Literal[" If["]]
def f(a: A[int], b: Annotated[int, Doc["This is a count"]]):
    reveal_type(a)  # R: tuple[int, Literal[' If[']]
