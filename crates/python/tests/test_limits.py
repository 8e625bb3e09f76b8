import signal
import subprocess
import sys
import types
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import dartmap
from dartmap import _progress


def noise(*shape):
    return np.random.default_rng(0).integers(0, 256, shape, np.uint8)


def tiles(length, axes):
    return np.ravel_multi_index(np.indices((length,) * axes) // 4, (length,) * axes)


@pytest.mark.parametrize("shape", [(1000, 1000), (50, 50, 50), (10, 10, 10, 10)])
def test_noise_is_refused_with_its_need_and_its_likely_cause(shape, tmp_path):
    np.save(tmp_path / "raw.npy", noise(*shape))
    expected = r"mapping needs about .* but the limit is 16 MiB\nhint: .* like intensities"
    with pytest.raises(dartmap.TooLargeError, match=expected):
        dartmap.extract(noise(*shape), memory_limit="16M")
    with pytest.raises(dartmap.TooLargeError, match=expected):
        dartmap.read(tmp_path / "raw.npy", memory_limit=16 << 20)


@pytest.mark.parametrize("limit", [0, -1, "much", True, [1]])
def test_a_limit_is_a_size(limit):
    with pytest.raises(dartmap.InputError, match="memory_limit: give a number of bytes"):
        dartmap.extract([[1]], memory_limit=limit)


def test_a_map_keeps_to_its_limit_and_outlives_a_refusal(assert_same):
    labels = np.zeros((3000, 3000), np.uint8)
    labels[5:9, 7] = 1
    limited = dartmap.extract(labels, threads=2, memory_limit="4M")
    for one in (limited, limited.merge(smaller_than=2)):
        with pytest.raises(dartmap.TooLargeError, match=r"raise the limit \(memory_limit="):
            one.paint()
    assert_same(limited, dartmap.extract(labels))


def test_a_comparison_takes_a_limit():
    one = dartmap.extract(tiles(600, 2))
    with pytest.raises(dartmap.TooLargeError, match="comparing needs at least"):
        dartmap.compare(one, one, memory_limit="200K")
    assert dartmap.compare(one, one, memory_limit="1G").summary()["matched"] == 150**2 - 1


def test_calls_on_several_threads_have_their_own_limits():
    labels = tiles(48, 3)

    def fits(limit):
        try:
            return len(dartmap.extract(labels, memory_limit=limit).regions()["size"]) == 12**3
        except dartmap.TooLargeError:
            return False

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(fits, ["100K", "1G"] * 8)) == [False, True] * 8


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces a cap on addresses")
def test_python_goes_on_when_the_system_refuses_memory():
    program = """
import resource, numpy as np, dartmap
labels = np.random.default_rng(0).integers(0, 256, (90, 90, 90), np.uint8)
dartmap.extract(labels[:9], threads=2)
held = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (held + (100 << 20),) * 2)
for limit in (None, "1T"):
    try:
        dartmap.extract(labels, threads=2, memory_limit=limit)
    except dartmap.TooLargeError as error:
        print("is available" in str(error))
print(dartmap.extract(labels[:9, :9] * 0, threads=2).summary()["regions"])
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (done.stdout.split(), done.stderr, done.returncode) == (["True", "True", "1"], "", 0)


@pytest.fixture
def ctrl_c():
    """A process that was started in the background ignores the signal."""
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, earlier)


@pytest.mark.usefixtures("ctrl_c")
def test_ctrl_c_stops_the_work_and_leaves_no_file(monkeypatch, tmp_path):
    """The bar is drawn only while the work runs, so the signal comes in the middle of it."""
    volume = dartmap.extract(tiles(96, 3), progress=True)
    monkeypatch.setattr(_progress.Bar, "show", lambda *_: signal.raise_signal(signal.SIGINT))
    with pytest.raises(KeyboardInterrupt):
        volume.export(tmp_path / "{label}.ply", smooth=True)
    assert list(tmp_path.iterdir()) == []
    monkeypatch.undo()
    assert len(volume.region(1).mesh()[1]) == 6 * 16 * 2


def test_a_terminal_gets_a_bar_that_is_wiped(capsys):
    bar = _progress.Bar()
    bar.show("mapping", 0.5)
    bar.close()
    _, drawn, wiped, end = capsys.readouterr().err.split("\r")
    assert drawn.startswith(f"mapping [{'#' * 15}{'-' * 15}] 50%")
    assert (wiped, end) == (" " * len(drawn), "")


def test_a_notebook_gets_one_display_that_is_updated(monkeypatch):
    shown = []
    handle = types.SimpleNamespace(update=lambda content, raw: shown.append(content["text/html"]))
    display = types.SimpleNamespace(display=lambda content, raw, display_id: handle)
    shell = types.SimpleNamespace(kernel=None)
    monkeypatch.setitem(sys.modules, "IPython", types.SimpleNamespace(get_ipython=lambda: shell))
    monkeypatch.setitem(sys.modules, "IPython.display", display)
    bar = _progress.Bar()
    bar.show("reading", None)
    bar.show("mapping", 0.25)
    bar.close()
    assert shown[0].startswith('mapping <progress max="100" value="25">')
    assert shown[1:] == [""]


def test_the_tables_of_a_dask_array_show_a_bar(capsys):
    assert len(dartmap.contacts(tiles(8, 2), progress=True)["size"]) == 4
    assert "mapping [" in capsys.readouterr().err
