"""Prints the nanoseconds that whole commands take. Takes the launcher and a scratch folder."""

import os
import random
import statistics
import subprocess
import sys
import time
from pathlib import Path

launcher, scratch = sys.argv[1], Path(sys.argv[2])


def timed(*command, **environment):
    start = time.perf_counter_ns()
    subprocess.run(command, check=True, capture_output=True, env={**os.environ, **environment})
    return time.perf_counter_ns() - start


def time_errorbars(name, rows):
    histogram = scratch / f"{name}.csv"
    counts = random.Random(1)
    with histogram.open("w") as file:
        file.write("bin,count\n")
        file.writelines(f"{i},{counts.randrange(1001)}\n" for i in range(rows))
    print(name, timed(launcher, "errorbars", histogram, "--out", scratch / "out.csv", JAVA_OPTS="-Xmx128m"))


def time_start(name, *options):
    java = Path(os.environ["JAVA_HOME"], "bin", "java")
    extra = [timed(launcher, "interval", "3", *options) - timed(java, "-version") for _ in range(21)]
    print(name, statistics.median(extra))


time_start("startTable")
time_start("startComputed", "--method", "fc", "--background", "3.33")
print("startAllowed", 0.3e9)
time_errorbars("errorbarsTenth", 10**6)
time_errorbars("errorbars", 10**7)
