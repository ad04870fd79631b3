"""Finds QuantLib's cheapest grid for a barrier trade at each tolerance, and times its engine on it.

Reads {trade, reference, size, tolerances} as JSON on standard input and prints one finding for each tolerance.
"""

import functools
import json
import statistics
import sys
import time

import QuantLib as ql

CAP = 1e7
DAMPINGS = (0, 1, 2)
TODAY = ql.Date(2, 1, 2020)
DAYS = ql.Actual360()
ql.Settings.instance().evaluationDate = TODAY

task = json.load(sys.stdin)
trade = task["trade"]


def curve(rate):
    return ql.YieldTermStructureHandle(ql.FlatForward(TODAY, rate, DAYS))


process = ql.BlackScholesMertonProcess(
    ql.QuoteHandle(ql.SimpleQuote(trade["spot"])),
    curve(trade.get("dividend", 0)),
    curve(trade["rate"]),
    ql.BlackVolTermStructureHandle(ql.BlackConstantVol(TODAY, ql.NullCalendar(), trade["vol"], DAYS)),
)
option = ql.BarrierOption(
    getattr(ql.Barrier, ("Down" if "lower" in trade else "Up") + trade.get("knock", "out").capitalize()),
    trade.get("lower") or trade["upper"],
    trade.get("rebate", 0),
    ql.PlainVanillaPayoff(getattr(ql.Option, trade["type"].capitalize()), trade["strike"]),
    ql.EuropeanExercise(TODAY + round(360 * trade["maturity"])),
)


def run(space, steps, damping):
    """The price, and the seconds spent in the engine alone."""
    option.setPricingEngine(ql.FdBlackScholesBarrierEngine(process, steps, space, damping))
    start = time.perf_counter()
    price = option.NPV()
    return price, time.perf_counter() - start


@functools.cache
def error(space, steps, damping):
    return abs(run(space, steps, damping)[0] - task["reference"]) / task["size"]


def sizes(first):
    return [size << shift for shift in range(12) for size in (first, first * 3 // 2)]


GRIDS = sorted(
    (
        (space, steps, damping)
        for space in sizes(16)
        for steps in [4 << shift for shift in range(12)]
        for damping in DAMPINGS
        if 0.5 <= space / steps <= 64 and space * steps <= CAP
    ),
    key=lambda grid: grid[0] * (grid[1] + grid[2]),
)


def finding(tolerance):
    holds = (grid for grid in GRIDS if error(*grid) <= tolerance and error(2 * grid[0], 2 * grid[1], grid[2]) <= tolerance)
    grid = next(holds, None)
    timed = grid or (3162, 3162, 2)
    repeats = max(3, min(200, int(0.5 / run(*timed)[1])))
    return {
        "met": grid is not None,
        "grid": timed,
        "error": error(*timed),
        "seconds": statistics.median(run(*timed)[1] for _ in range(repeats)),
    }


print(json.dumps([finding(tolerance) for tolerance in task["tolerances"]]))
