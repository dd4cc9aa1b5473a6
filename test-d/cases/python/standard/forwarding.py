import asyncio
import atexit
import contextlib
import itertools
from collections.abc import AsyncIterator, Iterator
from concurrent.futures import Executor, ThreadPoolExecutor, as_completed


def work(n: int, unit: str = "m") -> float: ...
async def fetch(url: str) -> bytes: ...
async def count() -> int: ...


async def loops(urls: list[str]) -> None:
    loop = asyncio.get_running_loop()
    loop.call_soon(work, 1)
    loop.call_later(0.5, work, 1, "km").cancel()
    loop.call_later(0.5, work)  # E
    loop.call_at(1, work, 1, 2)  # E
    loop.call_soon(lambda: None)
    loop.call_soon(print, "done")
    loop.set_debug(True)
    reveal_type(await loop.run_in_executor(None, work, 1))  # R: float
    reveal_type(await asyncio.to_thread(work, 1, unit="km"))  # R: float
    await asyncio.to_thread(work, 1, units="km")  # E
    await asyncio.to_thread(open, "notes.txt")
    reveal_type(await asyncio.gather(fetch("a"), count()))  # R: tuple[bytes, int]
    reveal_type(await asyncio.gather(count(), count(), fetch("a"), count()))  # R: tuple[int, int, bytes, int]
    reveal_type(await asyncio.gather(*[fetch(url) for url in urls]))  # R: list[bytes]
    await asyncio.gather(count(), count(), return_exceptions=True)
    await asyncio.gather(count)  # E
    task = asyncio.create_task(count(), name="count")
    task.cancel()
    reveal_type(await task)  # R: int
    future: asyncio.Future[int] = asyncio.Future()
    future.set_result("one")  # E
    async with asyncio.TaskGroup() as group:
        reveal_type(group.create_task(count()).result())  # R: int
    await asyncio.sleep(1)


reveal_type(asyncio.run(count()))  # R: int
atexit.register(work, 1, unit="km")
atexit.register(work)  # E


@atexit.register
def goodbye() -> None: ...


with ThreadPoolExecutor(max_workers=2) as pool:
    futures = [pool.submit(work, n) for n in range(3)]
    for done in as_completed(futures):
        reveal_type(done.result())  # R: float
    pool.submit(work, 1, 2)  # E
    reveal_type(list(pool.map(work, [1, 2])))  # R: list[float]


class Inline(Executor):
    def shutdown(self, wait: bool = True) -> None:
        super().shutdown(wait)


class Files:
    @contextlib.contextmanager
    def opened[T](self, item: T) -> Iterator[list[T]]:
        yield [item]

    @contextlib.asynccontextmanager
    async def locked(self, name: str) -> AsyncIterator[int]:
        yield 1


async def managers(files: Files) -> None:
    with files.opened("a") as items, contextlib.ExitStack() as stack:
        reveal_type(items)  # R: list[str]
        reveal_type(stack.enter_context(files.opened(1)))  # R: list[int]
        stack.callback(work, "x")  # E
    async with files.locked("a") as number, contextlib.AsyncExitStack() as later:
        reveal_type(number)  # R: int
        later.push_async_callback(fetch, 1)  # E
    files.locked(1)  # E


def combinations(names: list[str], rows: list[list[int]]) -> None:
    reveal_type(next(itertools.product(names, range(2), [1.5])))  # R: tuple[str, int, float]
    reveal_type(next(itertools.product(*rows)))  # R: tuple[int, ...]
    reveal_type(next(itertools.product(names, repeat=2)))  # R: tuple[str, ...]
    reveal_type(next(itertools.zip_longest(names, range(2))))  # R: tuple[str | None, int | None]
    reveal_type(next(itertools.starmap(work, rows)))  # R: float
    itertools.product(names, 3)  # E
    itertools.chain.from_iterable(rows)
