"""Prints the values that QualityTest and BjontegaardTest expect, from scikit-image and SciPy."""

import numpy as np
from scipy.interpolate import PchipInterpolator
from skimage.color import rgb2ypbpr
from skimage.metrics import peak_signal_noise_ratio, structural_similarity


def pair(width, height):
    """The same RGB pictures as QualityTest's, from 0 to 1."""
    y, x, plane = np.indices((height, width, 3))
    original = (x * x // 97 + y * (plane + 2) + x * y // 53) % 256
    damaged = np.clip(original // 8 * 8 + (x // 8 * 7 + y // 8 * 13 + plane * 5) % 19 - 5, 0, 255)
    return original / 255, damaged / 255


def ssim(a, b, k1=0.01):
    return structural_similarity(a, b, data_range=1, gaussian_weights=True, use_sample_covariance=False, K1=k1)


def ms_ssim(a, b):
    def halve(image):
        padded = np.pad(image, [(0, side % 2) for side in image.shape], mode="edge")
        return padded.reshape(padded.shape[0] // 2, 2, -1, 2).mean(axis=(1, 3))

    product = 1
    for weight in (0.0448, 0.2856, 0.3001, 0.2363):
        product *= ssim(a, b, k1=1e6) ** weight  # So large a constant makes the luminance term 1.
        a, b = halve(a), halve(b)
    return product * ssim(a, b) ** 0.1333


for size in ((256, 192), (161, 203)):
    rgb = pair(*size)
    a, b = map(rgb2ypbpr, rgb)
    psnr = [peak_signal_noise_ratio(a[..., i], b[..., i], data_range=1) for i in range(3)]
    values = (psnr[0], np.dot(psnr, (6, 1, 1)) / 8, peak_signal_noise_ratio(*rgb, data_range=1),
              ssim(a[..., 0], b[..., 0]), ms_ssim(a[..., 0], b[..., 0]))
    print(*size, *(f"{value:.7f}" for value in values), sep=", ")


def mean_gap(x1, y1, x2, y2):
    low, high = max(x1[0], x2[0]), min(x1[-1], x2[-1])
    areas = [PchipInterpolator(x, y).integrate(low, high) for x, y in ((x1, y1), (x2, y2))]
    return (areas[1] - areas[0]) / (high - low)


for rate1, psnr1, rate2, psnr2 in (
    ((2551.37, 4564.60, 8876.16, 29419.76), (36.90, 38.42, 39.44, 40.19),
     (1979.02, 3661.62, 7622.83, 28020.45), (37.54, 38.86, 39.70, 40.38)),
    ((100, 110, 400, 900, 950), (30, 33, 34, 39, 42), (120, 500, 1200), (31, 36, 41)),
):
    log1, log2 = np.log(rate1), np.log(rate2)
    print(f"{100 * np.expm1(mean_gap(psnr1, log1, psnr2, log2)):.6f} {mean_gap(log1, psnr1, log2, psnr2):.6f}")
