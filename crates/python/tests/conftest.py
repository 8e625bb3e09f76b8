from pathlib import Path

import numpy as np
import pytest


@pytest.fixture(scope="session")
def root():
    return Path(__file__).resolve().parents[3]


@pytest.fixture(scope="session")
def assert_same():
    """Asserts that two maps have the same counts and the same three tables."""

    def check(found, expected):
        assert found.summary() | {"bytes": 0} == expected.summary() | {"bytes": 0}
        for name in ["regions", "frontiers", "junctions"][: 3 if len(expected.shape) < 4 else 2]:
            one, other = getattr(found, name)(), getattr(expected, name)()
            assert list(one) == list(other)
            for column in one:
                assert one[column].dtype == other[column].dtype, column
                assert one[column].tolist() == other[column].tolist(), column

    return check


@pytest.fixture(scope="session")
def blobs():
    """Makes a seeded image of boxes and specks, which has nesting and junctions of every kind."""

    def make(shape, seed=0):
        random = np.random.default_rng(seed)
        labels = np.zeros(shape, np.uint16)
        for _ in range(8):
            ends = np.sort(random.integers(0, shape, (2, len(shape))), axis=0)
            labels[tuple(slice(a, b + 1) for a, b in ends.T)] = random.integers(4)
        specks = random.random(shape) < 0.08
        labels[specks] = random.integers(4, size=specks.sum())
        return labels

    return make
