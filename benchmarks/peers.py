"""Times other solvers for benchmarks/run, on the instances that it sends.

Each line of standard input is a task, a family, a setting and the numbers of one instance. Each line of
standard output is the solver's own seconds, the seconds of all the work, and the optimum or NaN.
"""

import functools
import math
import sys
import time
import warnings
from collections.abc import Callable
from typing import Any

import cvxpy as cp
import numpy as np
import pyscipopt as scip
from numpy.typing import NDArray

import swipt

Gains = NDArray[np.float64]
Channel = NDArray[np.complex128]


def water_filling(gains: Gains | cp.Parameter) -> cp.Problem:
    size = gains.shape[0]
    power = cp.Variable(size, nonneg=True)
    nats = cp.sum(cp.log1p(cp.multiply(gains, power)))
    return cp.Problem(cp.Maximize(nats), [cp.sum(power) <= size / 4, power <= 2])


def harvest_then_transmit(gains: Gains | cp.Parameter) -> cp.Problem:
    charge = cp.Variable(nonneg=True)
    slot = cp.Variable(gains.shape[0], nonneg=True)
    nats = -cp.sum(cp.rel_entr(slot, slot + gains * charge))
    return cp.Problem(cp.Maximize(nats), [charge + cp.sum(slot) <= 1])


FAMILIES: dict[str, Callable[[Gains | cp.Parameter], cp.Problem]] = {
    "water_filling": water_filling,
    "harvest_then_transmit": harvest_then_transmit,
}


def solve(problem: cp.Problem, solver: str, unit: float = math.log(2)) -> tuple[float, float]:
    try:
        problem.solve(solver=solver, **({"time_limit_secs": 120} if solver == "SCS" else {}))
    except cp.SolverError:
        return math.nan, math.nan
    stats = problem.solver_stats
    optimum = problem.value / unit if problem.status == "optimal" else math.nan
    return (stats.solve_time or 0) + (stats.setup_time or 0), optimum


def fresh(family: str, solver: str, gains: Gains) -> tuple[float, float]:
    return solve(FAMILIES[family](gains), solver)


@functools.cache
def with_parameter(family: str, solver: str, size: int) -> tuple[cp.Parameter, cp.Problem]:
    """The solver is part of the key, since CVXPY compiles a problem again when it changes."""
    gains = cp.Parameter(size, nonneg=True)
    return gains, FAMILIES[family](gains)


def reused(family: str, solver: str, gains: Gains) -> tuple[float, float]:
    parameter, problem = with_parameter(family, solver, len(gains))
    parameter.value = gains
    return solve(problem, solver)


def offloading(_family: str, setting: str, gains: Gains) -> tuple[float, float]:
    """The convex form in Mbit/s. Each device splits the charging time between its two modes."""
    model = scip.Model()
    model.hideOutput()
    charge = model.addVar(ub=1)
    slots: list[Any] = []
    rates: list[Any] = []
    for index, gain in enumerate(gains):
        offloads = model.addVar(vtype="B")
        slot, sent, kept, root = (model.addVar(ub=1) for _ in range(4))
        nats = model.addVar(ub=20)
        model.addCons(sent + kept == charge)
        model.addCons(sent <= offloads)
        model.addCons(kept <= 1 - offloads)
        model.addCons(slot <= offloads)
        model.addCons(root <= 1 - offloads)
        if setting == "perspective":
            model.addCons(root <= (kept + 1e-12) ** (1 / 3) * (1 + 1e-12 - offloads) ** (2 / 3))
        else:
            model.addCons(root**3 <= kept)
        # SCIP cannot take the limit at a slot of 0.
        model.addCons(nats <= (slot + 1e-9) * scip.log(1 + 2.1e10 * gain**2 * sent / (slot + 1e-9)))
        local = (2.1 * gain / 1e-26) ** (1 / 3) / 1e8
        rates.append((1 + index % 2 / 2) * (local * root + 2 / 1.1 / math.log(2) * nats))
        slots.append(slot)
    model.addCons(charge + scip.quicksum(slots) <= 1)
    model.setObjective(scip.quicksum(rates), "maximize")
    model.setParams({"constraints/nonlinear/assumeconvex": True, "limits/gap": 1e-6, "limits/time": 20})
    # Without its heuristics it is four times as fast here.
    model.setHeuristics(scip.SCIP_PARAMSETTING.OFF)
    model.optimize()
    proved = model.getStatus() in ("optimal", "gaplimit")
    return model.getSolvingTime(), 1e6 * model.getObjVal() if proved else math.nan


def downlink_cone(h: Channel, _g: Channel) -> cp.Problem:
    w = cp.Variable(h.shape, complex=True)
    noise = np.array([math.sqrt(0.5)])
    rows = [
        math.sqrt(1.25) * cp.real(own @ w[k]) >= cp.norm(cp.hstack([w @ own, noise]))
        for k, own in enumerate(h)
    ]
    return cp.Problem(cp.Minimize(cp.sum_squares(w)), rows)


def beams_and_splitting(h: Channel, _g: Channel) -> cp.Problem:
    users, antennas = h.shape
    matrices = [cp.Variable((antennas, antennas), hermitian=True) for _ in range(users)]
    rho = cp.Variable(users)
    rows = [beam >> 0 for beam in matrices]
    for k, own in enumerate(h):
        heard = [cp.real(own @ beam @ own.conj()) for beam in matrices]
        rows.append(1.25 * heard[k] - sum(heard) >= 0.1 + 0.4 * cp.inv_pos(rho[k]))
        rows.append(sum(heard) + 0.1 >= 6 * cp.inv_pos(1 - rho[k]))
    return cp.Problem(cp.Minimize(sum(cp.real(cp.trace(beam)) for beam in matrices)), rows)


def rate_energy(h: Channel, g: Channel) -> cp.Problem:
    covariance = cp.Variable(h.shape, hermitian=True)
    energy = cp.real(cp.trace(g @ covariance @ g.conj().T))
    rows = [covariance >> 0, cp.real(cp.trace(covariance)) <= 2, energy >= 1.5 * np.linalg.norm(g, 2) ** 2]
    return cp.Problem(cp.Maximize(cp.log_det(np.eye(len(h)) + h @ covariance @ h.conj().T)), rows)


def surface_phases(h: Channel, g: Channel) -> cp.Problem:
    """The relaxation. The first entry of each channel is its direct path."""
    lifted = cp.Variable((h.shape[1], h.shape[1]), hermitian=True)
    decoded, harvested = (cp.real(own[0] @ lifted @ own[0].conj()) for own in (h, g))
    rows = [lifted >> 0, cp.real(cp.diag(lifted)) == 1, harvested >= np.abs(g).sum() ** 2 / 2]
    return cp.Problem(cp.Maximize(decoded), rows)


BEAMS: dict[str, Callable[[Channel, Channel], cp.Problem]] = {
    family.__name__: family for family in (downlink_cone, beams_and_splitting, rate_energy, surface_phases)
}


def channels(numbers: Gains) -> tuple[Channel, Channel]:
    """The numbers are the count of antennas, and the real and then the imaginary parts of two channels."""
    real, imaginary = numbers[1:].reshape(2, 2, -1, int(numbers[0]))
    h, g = real + 1j * imaginary
    return h, g


def beams(family: str, solver: str, numbers: Gains) -> tuple[float, float]:
    return solve(BEAMS[family](*channels(numbers)), solver, unit=1)


def client(file: str, calls: str, numbers: Gains) -> tuple[float, float]:
    """A loop over swipt's own client, on equal parts of the numbers. It adds up what the calls find."""
    path = f"benchmarks/models/{file}.swipt"
    seconds = total = 0.0
    for draw in numbers.reshape(int(calls), -1):
        (result,) = swipt.solve(path, h=channels(draw)[0]) if file in BEAMS else swipt.solve(path, g=draw)
        optimum = result.objective_value if result.status == "optimal" else None
        seconds += result.seconds
        total += math.nan if optimum is None else optimum
    return seconds, total


TASKS: dict[str, Callable[[str, str, Gains], tuple[float, float]]] = {
    "fresh": fresh,
    "reused": reused,
    "scip": offloading,
    "beams": beams,
    "client": client,
}


def main() -> None:
    warnings.simplefilter("ignore")
    print("ready", flush=True)
    for line in sys.stdin:
        task, family, setting, *numbers = line.split()
        gains = np.array(numbers, dtype=float)
        began = time.perf_counter()
        own, optimum = TASKS[task](family, setting, gains)
        whole = time.perf_counter() - began
        print(f"{own} {whole} {optimum}".replace("nan", "NaN"), flush=True)


if __name__ == "__main__":
    main()
