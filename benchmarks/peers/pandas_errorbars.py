"""Prints the nanoseconds that pandas and SciPy take to do what `errorbars` does, on command_line.py's file."""

import sys
import time
from pathlib import Path

import pandas as pd
from scipy_quantiles import garwood

scratch = Path(sys.argv[1])
start = time.perf_counter_ns()
bins = pd.read_csv(scratch / "errorbars.csv")
bins["estimate"] = bins["count"].astype(float)
bins["lower"], bins["upper"] = garwood(bins["estimate"].to_numpy())
bins["err_down"] = bins["estimate"] - bins["lower"]
bins["err_up"] = bins["upper"] - bins["estimate"]
bins.to_csv(scratch / "out.csv", index=False)
print("pandas", time.perf_counter_ns() - start)
