"""What a strategy found."""

from dataclasses import dataclass, field
from typing import Any, Literal

from swipt._arrays import decode


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Result:
    """The fields of `swipt run --format json`. One that does not apply is None or empty.

    The values of `variables`, `reports` and `prices` are NumPy numbers and arrays, complex where they
    are. A link's `variables` are the arrays of `swipt run --save`, such as `power` and `precoder`.
    """

    problem: str
    arguments: str
    line: int
    strategy: str
    status: Literal["optimal", "feasible", "infeasible", "unbounded", "unknown"]
    objective: str
    objective_value: float | None
    bound: float | None
    variables: dict[str, Any]
    seconds: float
    stop_reason: str
    backend: str | None
    restricted: bool
    notes: list[str]
    contradictions: list[str]

    # Of a model.
    method: str | None = None
    proved: str | None = None
    reports: dict[str, Any] = field(default_factory=dict)
    prices: dict[str, Any] = field(default_factory=dict)
    ranks: dict[str, int] = field(default_factory=dict)
    conflict: list[str] = field(default_factory=list)
    history: list[float] = field(default_factory=list)

    # Of a link.
    total_power: float | None = None
    rate: float | None = None
    harvest: float | None = None
    receiver: str | None = None
    rho: float | None = None
    tau: float | None = None
    power_unit: str | None = None
    bandwidth: float | None = None
    channels: list[dict[str, Any]] = field(default_factory=list)
    shortfall: dict[str, Any] | None = None

    @classmethod
    def _of(cls, members: dict[str, Any]) -> "Result":
        # A later swipt may send more fields.
        known = {name: value for name, value in members.items() if name in cls.__dataclass_fields__}
        for group in ("variables", "reports", "prices"):
            known[group] = {name: decode(value) for name, value in members.get(group, {}).items()}
        return cls(**known)

    def __repr__(self) -> str:
        value = "" if self.objective_value is None else f" at {self.objective_value:.6g}"
        return f"<{self.problem} using {self.strategy}: {self.status}{value}>"
