import doctest
import pickle

import numpy as np
import pytest

import dartmap


def test_a_file_gives_the_map_of_its_array(assert_same, root):
    path, options = root / "testdata/grains.npy", {"spacing": (2, 1, 0.5), "outside": 10}
    expected = dartmap.extract(np.load(path), **options)
    assert_same(dartmap.read(path, **options), expected)


def test_the_reading_options_reach_the_reader(root, tmp_path):
    path = tmp_path / "floats.npy"
    np.save(path, [[7014.9999, 7015, np.nan]])
    with pytest.raises(ValueError, match=r"floats\.npy(.|\n)*round=True"):
        dartmap.read(path)
    with pytest.raises(ValueError, match="nan_as="):
        dartmap.read(path, round=True)
    assert dartmap.read(str(path), round=True, nan_as=-1).paint().tolist() == [[7015, 7015, -1]]
    assert dartmap.read(root / "testdata/series.npy", frame=1).paint()[1, 1].tolist() == [1, 2, 1]
    with pytest.raises(ValueError, match="channel"):
        dartmap.read(root / "testdata/ring.txt", channel=3)


def test_a_bad_file_is_an_ordinary_error(tmp_path):
    path = tmp_path / "labels.npy"
    with pytest.raises(FileNotFoundError, match=r"labels\.npy"):
        dartmap.read(path)
    path.write_bytes(b"\x93NUMPY")
    with pytest.raises(ValueError, match=r"labels\.npy"):
        dartmap.read(path)


def test_the_readers_notes_are_warnings(tmp_path):
    path = tmp_path / "film.nii"
    dartmap.extract(np.zeros((2, 1, 2, 2), np.uint8)).export(path)
    with pytest.warns(dartmap.DartmapWarning, match=r"film\.nii: its time axis.*frame=") as caught:
        dartmap.read(path)
    assert caught[0].filename == __file__
    assert dartmap.read(path, frame=0).shape == (2, 2)


def test_errors_have_one_base_and_a_builtin_kind(tmp_path):
    path = tmp_path / "vast.npy"
    with path.open("wb") as file:
        header = {"descr": "|u1", "fortran_order": False, "shape": (2**30, 2**30)}
        np.lib.format.write_array_header_1_0(file, header)
    for own, builtin, call in [
        (dartmap.TooLargeError, MemoryError, lambda: dartmap.read(path)),
        (dartmap.InputError, ValueError, lambda: dartmap.extract([[0.5]])),
        (dartmap.InputError, ValueError, lambda: dartmap.extract([[1]], spacing=(1, 0))),
    ]:
        with pytest.raises(dartmap.DartmapError) as caught:
            call()
        assert isinstance(caught.value, builtin)
        assert type(pickle.loads(pickle.dumps(caught.value))) is own


def test_the_public_names_are_those_that_are_stated():
    assert sorted(name for name in vars(dartmap) if name[0] != "_") == sorted(dartmap.__all__)


def test_the_manual_shows_what_happens(root, tmp_path, monkeypatch):
    (tmp_path / "testdata").symlink_to(root / "testdata")
    monkeypatch.chdir(tmp_path)
    # A closing fence would be taken for output.
    page = (root / "docs/python.md").read_text(encoding="utf-8").replace("```\n", "\n")
    examples = doctest.DocTestParser().get_doctest(page, {}, "python.md", None, 0)
    for result in (doctest.DocTestRunner().run(examples), doctest.testmod(dartmap)):
        assert result.failed == 0 < result.attempted
