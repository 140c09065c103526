"""Values, results and errors. The optima are closed forms."""

import contextlib
import os
import pickle
import tempfile
import unittest
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
from numpy.testing import assert_allclose, assert_array_equal

import swipt

FILLING = """
let g = [1]
let budget = 1
model filling {
  var p[i in 1..length(g)] in 0..inf
  maximize sum(log2(1 + g * p))
  require total: sum(p) <= budget
}
solve filling
"""
REPORTING = "let x = 0\nmodel m { minimize 0; report given = x }\nsolve m"
LINK = """
let h = eigenvalues([4, 1])
let kind = spatial
problem link { channel = h; receiver = kind; require rate >= 1; require harvest >= 2 }
solve link
"""


def returned(value):
    return swipt.solve(REPORTING, x=value)[0].reports["given"]


@contextlib.contextmanager
def in_new_folder():
    before = os.getcwd()
    with tempfile.TemporaryDirectory(suffix=" it's $HOME é") as folder:
        os.chdir(folder)
        try:
            yield Path(folder)
        finally:
            os.chdir(before)


class Results(unittest.TestCase):
    def test_water_filling(self):
        (result,) = swipt.solve(FILLING, g=np.array([4, 1, 0.1]), budget=2)
        level = (2 + 1 / 4 + 1) / 2
        self.assertEqual(result.status, "optimal")
        assert_allclose(result.objective_value, np.log2(4 * level) + np.log2(level), rtol=1e-6)
        assert_allclose(result.variables["p"], [level - 1 / 4, level - 1, 0], atol=1e-3)
        assert_allclose(result.prices["total"], 1 / (np.log(2) * level), rtol=1e-4)

    def test_each_call_of_a_loop_is_solved_on_its_own_data(self):
        draws = np.random.default_rng(1)
        for _ in range(200):
            gains = draws.exponential(10.0 ** draws.integers(-1, 3), draws.integers(2, 4))
            floors = np.sort(1 / gains)
            level = min((1 + floors[:count].sum()) / count for count in range(1, len(gains) + 1))
            (result,) = swipt.solve(FILLING, g=gains)
            self.assertEqual(result.status, "optimal")
            assert_allclose(result.objective_value, np.log2(np.maximum(1, gains * level)).sum(), rtol=2e-6)
            assert_allclose(result.prices["total"], 1 / (np.log(2) * level), rtol=1e-3)

    def test_a_beam_is_complex(self):
        text = """let h = [1, 1i]
        model beam { var w[n in 1..length(h)] complex; minimize norm(w)^2; require abs(h @ w)^2 >= 1 nW }
        solve beam"""
        h = 1e-4 * np.array([1 + 2j, -0.5j, 3])
        (result,) = swipt.solve(text, h=h)
        w = result.variables["w"]
        self.assertEqual((result.strategy, w.dtype, w.shape), ("sdr", np.complex128, (3,)))
        assert_allclose(result.objective_value, 1e-9 / np.linalg.norm(h) ** 2, rtol=1e-6)
        assert_allclose(abs(h @ w) ** 2, 1e-9, rtol=1e-6)

    def test_a_link(self):
        exact, greedy = swipt.solve(LINK, using="exact, gea")
        self.assertEqual([exact.strategy, greedy.strategy], ["exact", "gea"])
        assert_allclose([exact.total_power, exact.objective_value], 1.5)
        self.assertEqual(list(exact.variables), ["eigenvalues", "power", "information"])
        assert_allclose(exact.variables["power"], [0.5, 1])
        assert_array_equal(exact.variables["power"][exact.variables["information"]], [1])
        self.assertEqual(swipt.solve(LINK, kind="power_splitting")[0].receiver, "power_splitting")

    def test_a_matrix_is_a_links_channel(self):
        h = np.array([[2, 0, 0], [0, 0.6, 0.8j]])
        (result,) = swipt.solve(LINK, h=h)
        arrays = result.variables
        assert_allclose(result.total_power, 1.5)
        assert_allclose(
            abs(arrays["combiner"].conj().T @ h @ arrays["precoder"]) ** 2, [[2, 0], [0, 1]], atol=1e-12
        )

    def test_an_infeasible_model_is_an_answer(self):
        (result,) = swipt.solve("model m { var x in 0..1; minimize x; require far: x >= 2 }; solve m")
        self.assertEqual((result.status, result.objective_value), ("infeasible", None))
        self.assertEqual((result.variables, result.conflict), ({}, ["far"]))

    def test_threads_get_their_own_answers(self):
        with ThreadPoolExecutor(4) as pool:
            self.assertEqual(list(pool.map(returned, range(40))), list(range(40)))


class Values(unittest.TestCase):
    def test_arrays_return_bit_for_bit(self):
        draws = np.random.default_rng(1)
        cube = draws.normal(size=(2, 3, 4)) * 10 ** (40 * draws.normal(size=(2, 3, 4))) + 1j / 3
        for array in [
            cube,
            cube.T,
            cube[::-1, 1:, ::2],
            np.array([np.inf, -np.inf, 5e-324]),
            draws.normal(size=(300, 200)),
            np.arange(6, dtype=">i2").reshape(1, 6),
            np.float32([[0.1], [0.2]]),
            np.array([True, False]),
            np.zeros(0),
            [[1, 2j], (3, 4)],
            range(3),
            2.5,
        ]:
            with self.subTest(array=array):
                assert_array_equal(returned(array), array)
                self.assertEqual(np.shape(returned(array)), np.shape(array))

    def test_arrays_of_unequal_shapes_are_lists(self):
        first, second = returned([np.eye(2), [1, 2, 3]])
        assert_array_equal(first, np.eye(2))
        assert_array_equal(second, [1, 2, 3])

    def test_a_string_may_give_a_unit(self):
        assert_allclose(returned("-10 dBm"), 1e-4)
        assert_allclose(returned(np.array(["1 mW", "3 dB"])), [1e-3, 10**0.3])

    def test_no_other_string_is_evaluated(self):
        for text in ["1 + 1", "pi", "(2 * 3) mW", 'file("h.csv")', "1\nsolve m"]:
            with self.subTest(text), self.assertRaisesRegex(swipt.InputError, "but is the text"):
                returned(text)

    def test_a_text_is_taken_as_it_is(self):
        text = 'let name = "none.csv"\nmodel m { minimize 0; report size = norm(file(name)) }\nsolve m'
        with in_new_folder():
            name = '"a"; solve b #$(x).csv'
            Path(name).write_text("3,4\n")
            self.assertEqual(swipt.solve(text, name=name)[0].reports["size"], 5)
            self.assertEqual(swipt.solve(text, name=Path(name))[0].reports["size"], 5)

    def test_a_let_that_holds_text_takes_digits_as_text(self):
        text = 'let usual = "none"; let x = usual; model m { minimize x }; solve m'
        with self.assertRaisesRegex(swipt.InputError, 'the text "5"'):
            swipt.solve(text, x="5")

    def test_a_file_and_its_imports_are_read_again_after_an_edit(self):
        with in_new_folder():
            Path("solve it.swipt").write_text('import "x.swipt"\nmodel m { minimize x }\nsolve m')
            for value in (1, 2, 1):
                Path("x.swipt").write_text(f"let x = {value}", encoding="utf-16")
                self.assertEqual(swipt.solve("solve it.swipt")[0].objective_value, value)
            self.assertEqual(swipt.solve(Path("solve it.swipt"), x=7)[0].objective_value, 7)

    def test_experiments_do_not_run(self):
        with in_new_folder() as folder:
            self.assertEqual(len(swipt.solve(LINK + "experiment e { solve link }")), 1)
            self.assertEqual(list(folder.iterdir()), [])


class Errors(unittest.TestCase):
    def test_an_error_has_its_place(self):
        with in_new_folder() as folder, self.assertRaises(swipt.InputError) as caught:
            Path("m.swipt").write_text("model m {\n  var power\n  minimize powr\n}\nsolve m")
            swipt.solve("m.swipt")
        error = pickle.loads(pickle.dumps(caught.exception))
        self.assertEqual((error.file, error.line, error.column), (str(folder / "m.swipt"), 3, 12))
        self.assertIn("m.swipt:3:12: error: unknown name 'powr'", str(error))
        self.assertIn("did you mean 'power'?", str(error))

    def test_bad_calls_name_their_cause(self):
        inner = "model m(a = 1) {\n let b = 2\n minimize a + b }\nsolve m"
        for source, keywords, message in [
            ("absent.swipt", {}, "absent.swipt': there is no such file"),
            ("solve nothing", {}, "<text>:1:7: error"),
            (FILLING + " " * 2**24, {}, "limit of 16 MB"),
            (FILLING, {"budgt": 1}, "did you mean 'budget'"),
            (inner, {"a": 2}, "write solve m(a = a)"),
            (inner, {"b": 2}, "move the one on line 2 above m"),
            (FILLING, {"g": np.array([[1, 2], [np.nan, 4]])}, "'g' holds NaN at [2, 1]"),
            (FILLING, {"g": complex(np.inf, 1)}, "infinite complex"),
            (FILLING, {"g": np.ma.masked_less([1, 2], 2)}, "masked"),
            (FILLING, {"g": np.broadcast_to(1.0, (10**5, 10**5))}, "10,000,000,000 numbers"),
            (FILLING, {"g": np.zeros((10**9, 0))}, "5000000 numbers"),
            (FILLING, {"g": np.ones((1,) * 9)}, "8 axes"),
            (FILLING, {"using": "convx"}, "did you mean 'convex'"),
            (LINK.replace("solve link", "experiment e { solve link }"), {}, "no solve outside an experiment"),
        ]:
            with self.subTest(message), self.assertRaises(swipt.InputError) as caught:
                swipt.solve(source, **keywords)
            self.assertIn(message, str(caught.exception))
        self.assertEqual(returned(1), 1)

    def test_other_objects_are_refused(self):
        for value in (None, {"a": 1}, b"1", [object()]):
            with self.subTest(value), self.assertRaisesRegex(TypeError, "'x' must be numbers or text"):
                returned(value)

    def test_a_warning_points_at_the_call(self):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            swipt.solve("model m { var x in 0..1 }; solve m")
        self.assertEqual(
            [(each.category, each.filename) for each in caught], [(swipt.SwiptWarning, __file__)]
        )
        self.assertIn("no objective", str(caught[0].message))
