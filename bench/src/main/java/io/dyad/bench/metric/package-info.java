/** Picture quality (PSNR, SSIM, MS-SSIM) and the Bjontegaard differences between two curves. */
@NullMarked
package io.dyad.bench.metric;

import org.jspecify.annotations.NullMarked;
