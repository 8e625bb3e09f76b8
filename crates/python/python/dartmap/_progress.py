"""The bar that `progress=True` shows."""

import html
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

_WIDTH = 30


class Bar:
    """The progress of one call. Nothing is shown of a call that ends before the first `show`."""

    def __init__(self) -> None:
        self._start = time.monotonic()
        self._shown = ""
        self._output = _Notebook() if _is_in_notebook() else _Terminal()

    def show(self, stage: str, fraction: float | None) -> None:
        # A stage may go on for a while after its last step.
        percent = None if fraction is None or fraction >= 1 else int(100 * fraction)
        seconds = f"{time.monotonic() - self._start:.0f} s"
        note = seconds if percent is None else f"{percent}%, {seconds}"
        if self._shown != stage + note:
            self._shown = stage + note
            self._output.draw(stage or "working", percent, note)

    def close(self) -> None:
        if self._shown:
            self._output.wipe()


@contextmanager
def dask_bar(is_wanted: bool) -> Iterator[None]:
    """A bar for the tasks of Dask's local schedulers. A cluster has its dashboard."""
    if not is_wanted:
        yield
        return

    from dask.callbacks import Callback

    bar = Bar()

    def after_task(key: Any, result: Any, graph: Any, state: Any, worker: Any) -> None:
        done = len(state["finished"])
        left = sum(len(state[name]) for name in ("ready", "waiting", "running"))
        bar.show("mapping", done / (done + left))

    try:
        with Callback(posttask=after_task):
            yield
    finally:
        bar.close()


class _Terminal:
    def __init__(self) -> None:
        self._length = 0

    def draw(self, stage: str, percent: int | None, note: str) -> None:
        bar = "" if percent is None else f"[{'#' * (percent * _WIDTH // 100):-<{_WIDTH}}] "
        self._write(f"{stage} {bar}{note}", end="")

    def wipe(self) -> None:
        self._write("", end="\r")

    def _write(self, line: str, end: str) -> None:
        if sys.stderr is not None:
            print(f"\r{line:{self._length or 1}}", end=end, file=sys.stderr, flush=True)
        self._length = len(line)


class _Notebook:
    def __init__(self) -> None:
        self._handle: Any = None

    def draw(self, stage: str, percent: int | None, note: str) -> None:
        value = "" if percent is None else f' value="{percent}"'
        markup = f'{html.escape(stage)} <progress max="100"{value}></progress> {note}'
        self._display(markup, f"{stage} {note}")

    def wipe(self) -> None:
        self._display("", "")

    def _display(self, markup: str, text: str) -> None:
        content = {"text/html": markup, "text/plain": text}
        if self._handle is None:
            display = sys.modules["IPython.display"].display
            self._handle = display(content, raw=True, display_id=True)
        else:
            self._handle.update(content, raw=True)


def _is_in_notebook() -> bool:
    """IPython's terminal has a shell too, but no kernel."""
    shell = sys.modules["IPython"].get_ipython() if "IPython.display" in sys.modules else None
    return hasattr(shell, "kernel")
