"""Writes scipy-vectors.csv: python3 scipy_vectors.py > scipy-vectors.csv"""
import numpy as np
import scipy
from scipy import integrate, signal

RATE = 100.0
x = np.random.default_rng(1).normal(size=128) + np.linspace(1, 3, 128)
rows = {
    "input": x,
    "removeMean": signal.detrend(x, type="constant"),
    "removeTrend": signal.detrend(x),
    "taper": x * signal.windows.tukey(len(x), 0.2),
    "integrate": integrate.cumulative_trapezoid(x, dx=1 / RATE, initial=0),
    "differentiate": np.gradient(x, 1 / RATE),
}
for kind, order, corners in [
    ("lowpass", 1, [5]), ("lowpass", 4, [10]), ("lowpass", 7, [40]),
    ("highpass", 2, [0.075]), ("highpass", 5, [1]),
    ("bandpass", 1, [2, 4]), ("bandpass", 3, [0.1, 30]), ("bandpass", 4, [1, 20]),
]:
    sos = signal.butter(order, np.squeeze(corners), kind, fs=RATE, output="sos")
    name = " ".join(map(str, [kind, order, *corners]))
    rows[name] = signal.sosfilt(sos, x)
    rows[name + " zero-phase"] = signal.sosfilt(sos, rows[name][::-1])[::-1]
print(f"# SciPy {scipy.__version__}, by scipy_vectors.py")
for name, values in rows.items():
    print(",".join([name] + [f"{v:.14g}" for v in values]))
