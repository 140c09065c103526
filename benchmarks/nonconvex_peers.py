"""Times IPOPT and SCIP for benchmarks/run, with the lines in and out that peers.py has.

IPOPT gets exact first and second derivatives from CasADi, which builds each model once. Only its solve is timed.
SCIP gets each example model scaled by hand, with rates as differences of logarithms.
"""

import functools
import itertools
import math
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import casadi as ca
import numpy as np
import pyscipopt as scip
from numpy.typing import NDArray

Numbers = NDArray[np.float64]
Complex = tuple[Any, Any]


@dataclass
class Smooth:
    """Maximises `nats` over `x`, with each of `rows` at least 0."""

    x: Any
    nats: Any
    rows: list[Any]
    lower: float = -math.inf
    upper: float = math.inf


class Data:
    """Parameters in the order in which the numbers arrive: row by row, and real parts first."""

    def __init__(self) -> None:
        self.symbols: list[Any] = []

    def real(self, rows: int, columns: int = 1) -> Any:
        self.symbols.append(ca.SX.sym("data", rows * columns))
        return ca.reshape(self.symbols[-1], columns, rows).T

    def complex(self, rows: int, columns: int) -> Complex:
        return self.real(rows, columns), self.real(rows, columns)


def product(left: Complex, right: Complex) -> Complex:
    return left[0] @ right[0] - left[1] @ right[1], left[0] @ right[1] + left[1] @ right[0]


def power(number: Complex) -> Any:
    return number[0] ** 2 + number[1] ** 2


def nats_of(heard: Any, noise: float) -> Any:
    return ca.sum1(ca.log(1 + ca.diag(heard) / (noise + ca.sum2(heard - ca.diag(ca.diag(heard))))))


def interference_sum_rate(users: int, data: Data) -> Smooth:
    p = ca.SX.sym("p", users)
    return Smooth(p, nats_of(data.real(users, users) @ ca.diag(p), 1), [], 0, 10)


def beams_sum_rate(antennas: int, data: Data) -> Smooth:
    h, g, demand = data.complex(3, antennas), data.complex(1, antennas), data.real(1)
    x = ca.SX.sym("w", 6 * antennas)
    w = ca.reshape(x[: 3 * antennas], antennas, 3), ca.reshape(x[3 * antennas :], antennas, 3)
    return Smooth(
        x, nats_of(power(product(h, w)), 0.5), [ca.sum2(power(product(g, w))) / demand - 1, 6 - ca.sumsqr(x)]
    )


def surface_and_beam(elements: int, data: Data) -> Smooth:
    incoming, direct = data.complex(elements, 3), data.complex(1, 3)
    to_decoder, to_harvester, demand = data.complex(1, elements), data.complex(1, elements), data.real(1)
    x = ca.SX.sym("x", elements + 6)
    w = x[elements : elements + 3], x[elements + 3 :]
    turned = product((ca.diag(ca.cos(x[:elements])), ca.diag(ca.sin(x[:elements]))), product(incoming, w))
    reflected, straight = product(to_decoder, turned), product(direct, w)
    nats = ca.log(1 + power((reflected[0] + straight[0], reflected[1] + straight[1])))
    return Smooth(x, nats, [power(product(to_harvester, turned)) / demand - 1, 1 - ca.sumsqr(x[elements:])])


SMOOTH = {family.__name__: family for family in (interference_sum_rate, beams_sum_rate, surface_and_beam)}


@functools.cache
def built(family: str, size: int, barrier: str) -> tuple[Smooth, Any]:
    data = Data()
    model = SMOOTH[family](size, data)
    problem = {"x": model.x, "p": ca.vertcat(*data.symbols), "f": -model.nats, "g": ca.vertcat(*model.rows)}
    settings = {"print_level": 0, "sb": "yes", "mu_strategy": barrier, "bound_relax_factor": 0}
    return model, ca.nlpsol("peer", "ipopt", problem, {"print_time": False, "ipopt": settings})


def ipopt(family: str, barrier: str, numbers: Numbers) -> tuple[float, float]:
    """The numbers are the size, the data and the start."""
    model, solver = built(family, int(numbers[0]), barrier)
    data, start = np.split(numbers[1:], [-model.x.numel()])
    began = time.perf_counter()
    found = solver(x0=start, p=data, lbx=model.lower, ubx=model.upper, lbg=0, ubg=math.inf)
    seconds = time.perf_counter() - began
    return seconds, -float(found["f"]) / math.log(2) if np.all(found["g"].full() >= -1e-8) else math.nan


def variables(model: scip.Model, count: int, lower: float, upper: float) -> list[Any]:
    return [model.addVar(lb=lower, ub=upper) for _ in range(count)]


def dot(weights: list[float], terms: list[Any]) -> Any:
    return scip.quicksum(weight * term for weight, term in zip(weights, terms, strict=True))


def ofdm_splitting(model: scip.Model) -> tuple[Any, float]:
    gain = [14.0, 11.2, 7.7, 6.1, 3.0, 2.4, 1.1, 0.3]
    p, rho = variables(model, 8, 0, 1), model.addVar(lb=0, ub=1)
    model.addCons(0.6 * (1 - rho) * dot(gain, p) >= 6)
    model.addCons(scip.quicksum(p) <= 2)
    return sum(scip.log(1 + g * rho * own) for g, own in zip(gain, p, strict=True)), 1 / math.log(2)


def three_links(model: scip.Model) -> tuple[Any, float]:
    gain = [[4.0, 1.5, 0.1], [1.2, 5.5, 1.4], [0.15, 1.1, 3.5]]
    p = variables(model, 3, 0, 10)
    leaks = [dot([0 if j == k else g for j, g in enumerate(row)], p) for k, row in enumerate(gain)]
    nats = sum(scip.log(1 + dot(row, p)) - scip.log(1 + leak) for row, leak in zip(gain, leaks, strict=True))
    return nats, 1 / math.log(2)


def logistic_harvesters(model: scip.Model) -> tuple[Any, float]:
    p, idle = variables(model, 3, 0, 2.5), 1 / (1 + math.exp(2.1))
    model.addCons(scip.quicksum(p) <= 2.5)
    shares = sum(
        (1 + scip.exp(2.1 - g * own)) ** -1 - idle for g, own in zip([3, 2.25, 1.65], p, strict=True)
    )
    return shares, 0.024 / (1 - idle)


def secrecy_rate(model: scip.Model) -> tuple[Any, float]:
    user, spy, p = [12, 7, 3, 1], [2, 1.5, 4, 0.2], variables(model, 4, 0, 3)
    model.addCons(dot(spy, p) >= 6)
    model.addCons(scip.quicksum(p) <= 3)
    nats = sum(scip.log(1 + a * own) - scip.log(1 + b * own) for a, b, own in zip(user, spy, p, strict=True))
    return nats, 1 / math.log(2)


def hs71(model: scip.Model) -> tuple[Any, float]:
    x = variables(model, 4, 1, 5)
    model.addCons(scip.quickprod(x) >= 25)
    model.addCons(scip.quicksum(own * own for own in x) == 40)
    return -x[0] * x[3] * (x[0] + x[1] + x[2]) - x[2], -1


def pooling(model: scip.Model) -> tuple[Any, float]:
    (a, b), pooled, direct = (
        variables(model, 2, 0, 300),
        variables(model, 2, 0, 200),
        variables(model, 2, 0, 200),
    )
    quality, sold = model.addVar(lb=1, ub=3), [pooled[k] + direct[k] for k in range(2)]
    model.addCons(a + b == scip.quicksum(pooled))
    model.addCons(quality * scip.quicksum(pooled) == 3 * a + b)
    for k, (worst, most) in enumerate([(2.5, 100), (1.5, 200)]):
        model.addCons(quality * pooled[k] + 2 * direct[k] <= worst * sold[k])
        model.addCons(sold[k] <= most)
    return 9 * sold[0] + 15 * sold[1] - 6 * a - 16 * b - 10 * scip.quicksum(direct), 1


def multisine(model: scip.Model) -> tuple[Any, float]:
    s = variables(model, 4, 0, 2)
    a = [gain * own for gain, own in zip([1.1, 1.6, 0.9, 1.4], s, strict=True)]
    model.addCons(scip.quicksum(own * own for own in s) <= 2)
    fours = (four for four in itertools.product(range(4), repeat=4) if sum(four[:2]) == sum(four[2:]))
    beats = scip.quicksum(scip.quickprod(a[n] for n in four) for four in fours)
    return 0.85 * scip.quicksum(own * own for own in a) + 0.3829 * 2.5 * 3 / 8 * beats, 1e-5


EXAMPLES: dict[str, Callable[[scip.Model], tuple[Any, float]]] = {
    family.__name__: family
    for family in (ofdm_splitting, logistic_harvesters, secrecy_rate, hs71, pooling, multisine)
} | {"interference_sum_rate": three_links}


def prove(family: str, heuristics: str, _: Numbers) -> tuple[float, float]:
    """Each example gives what to maximise, and the unit of that."""
    began = time.perf_counter()
    model = scip.Model()
    model.hideOutput()
    model.setParams({"limits/gap": 1e-4, "limits/time": 20})
    model.setHeuristics(getattr(scip.SCIP_PARAMSETTING, heuristics))
    aim, unit = EXAMPLES[family](model)
    level = model.addVar(lb=None)
    model.addCons(level <= aim)
    model.setObjective(level, "maximize")
    model.optimize()
    seconds = time.perf_counter() - began
    return seconds, unit * model.getObjVal() if model.getStatus() in ("optimal", "gaplimit") else math.nan


def main() -> None:
    print("ready", flush=True)
    for line in sys.stdin:
        task, family, setting, *numbers = line.split()
        seconds, optimum = {"ipopt": ipopt, "scip": prove}[task](
            family, setting, np.array(numbers, dtype=float)
        )
        print(f"{seconds} {seconds} {optimum}".replace("nan", "NaN"), flush=True)


if __name__ == "__main__":
    main()
