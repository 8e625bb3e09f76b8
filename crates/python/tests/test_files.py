import doctest
import json
import pickle
import struct
import zlib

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


def test_common_slips_are_named(tmp_path):
    for name in ("cells.tif", tmp_path / "cells.tif"):
        with pytest.raises(TypeError, match=r"dartmap\.read"):
            dartmap.extract(name)
    with pytest.raises(TypeError, match="each axis"):
        dartmap.extract([[1]], spacing=0.5)
    bare = dartmap.extract([[[1]]], keep_surfels=False)
    for call in (bare.paint, bare.region(1).mesh, lambda: bare.export(tmp_path / "a.dmap")):
        with pytest.raises(dartmap.InputError, match="keep_surfels=True"):
            call()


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
        assert type(own.__new__(own)) is own
        assert type(pickle.loads(pickle.dumps(caught.value))) is own


def test_an_image_too_large_to_paint_is_an_error():
    # The archive of a petabyte of the outside label, whose map is empty.
    fields = {"shape": [2**17, 2**30], "samples": "uint64", "spacing": [1, 1, 1], "outside": 0}
    header = json.dumps(fields).encode()
    rows = bytes(9) + b"\x80\x80\x80\x80\x04" + b"\x01\x00" * (2**17 - 1)
    raw_deflate = zlib.compress(rows)[2:-4]
    content = b"\x89DMAP\r\n\x1a" + struct.pack("<IQ", 1, len(header)) + header + raw_deflate
    vast = dartmap._native.from_archive(content + struct.pack("<I", zlib.crc32(content)))
    for call in (vast.paint, lambda: vast.dump(level=0)):
        with pytest.raises(dartmap.TooLargeError, match="needs at least 1 PiB"):
            call()


def test_the_public_names_are_those_that_are_stated():
    assert sorted(name for name in vars(dartmap) if name[0] != "_") == sorted(dartmap.__all__)


@pytest.mark.parametrize("page", ["README.md", "crates/python/README.md"])
def test_a_readme_shows_what_happens(root, monkeypatch, page):
    monkeypatch.chdir(root)
    assert_examples_hold(root / page)


def test_the_manual_shows_what_happens(root, tmp_path, monkeypatch):
    (tmp_path / "testdata").symlink_to(root / "testdata")
    monkeypatch.chdir(tmp_path)
    pages = [page for page in root.glob("docs/*.md") if "```pycon" in page.read_text("utf-8")]
    assert len(pages) > 1
    for page in pages:
        assert_examples_hold(page)
    result = doctest.testmod(dartmap)
    assert result.failed == 0 < result.attempted


def assert_examples_hold(page):
    # A closing fence would be taken for output.
    text = page.read_text(encoding="utf-8").replace("```\n", "\n")
    examples = doctest.DocTestParser().get_doctest(text, {}, page.name, None, 0)
    result = doctest.DocTestRunner().run(examples)
    assert result.failed == 0 < result.attempted
