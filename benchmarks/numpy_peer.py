"""Times NumPy's eigenvalues for benchmarks/run, in the protocol of peers.py.

The family is the number of rows, and the setting the number of repeats. The numbers are the real and then
the imaginary parts. The answer is the median seconds, twice, and the strongest eigenvalue.
"""

import statistics
import sys
import time

import numpy as np


def main() -> None:
    print("ready", flush=True)
    for line in sys.stdin:
        _, rows, repeats, *numbers = line.split()
        real, imaginary = np.array(numbers, dtype=float).reshape(2, int(rows), -1)
        matrix = real + 1j * imaginary
        times = []
        for _ in range(int(repeats)):
            began = time.perf_counter()
            values = np.linalg.eigvalsh(matrix @ matrix.conj().T)
            times.append(time.perf_counter() - began)
        median = statistics.median(times)
        print(median, median, values[-1], flush=True)


if __name__ == "__main__":
    main()
