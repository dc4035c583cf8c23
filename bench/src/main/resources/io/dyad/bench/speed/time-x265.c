/* Times x265's AVX2 transforms on the raster that KernelBenchmark uses.
 * Writes "direction size samples-per-second" to times.txt, a line for each round. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { WIDTH = 128, HEIGHT = 64, ROUNDS = 10, RASTERS_PER_ROUND = 10000 };

typedef void transform(const int16_t *from, int16_t *to, intptr_t stride);
extern transform x265_dct8_avx2, x265_dct16_avx2, x265_dct32_avx2;
extern transform x265_idct8_avx2, x265_idct16_avx2, x265_idct32_avx2;

static _Alignas(64) int16_t samples[WIDTH * HEIGHT];
static _Alignas(64) int16_t coefficients[32 * 32];

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec * 1e-9;
}

static void measure(FILE *out, transform *run, int size, int forward) {
    for (int round = 0; round < ROUNDS; round++) {
        double start = now();
        for (int raster = 0; raster < RASTERS_PER_ROUND; raster++) {
            for (int y = 0; y < HEIGHT; y += size) {
                for (int x = 0; x < WIDTH; x += size) {
                    int16_t *block = samples + y * WIDTH + x;
                    run(forward ? block : coefficients, forward ? coefficients : block, WIDTH);
                }
            }
        }
        double rate = (double) RASTERS_PER_ROUND * WIDTH * HEIGHT / (now() - start);
        fprintf(out, "%s %d %f\n", forward ? "forward" : "inverse", size, rate);
    }
}

int main(void) {
    transform *forward[] = {x265_dct8_avx2, x265_dct16_avx2, x265_dct32_avx2};
    transform *inverse[] = {x265_idct8_avx2, x265_idct16_avx2, x265_idct32_avx2};
    FILE *out = fopen("times.txt", "w");
    if (!out || !__builtin_cpu_supports("avx2")) {
        puts(out ? "error: this CPU has no AVX2" : "error: cannot write times.txt");
        return 1;
    }
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        samples[i] = rand() % 511 - 255;
    }
    for (int i = 0; i < 3; i++) {
        measure(out, forward[i], 8 << i, 1);
        measure(out, inverse[i], 8 << i, 0);
    }
    return fclose(out) != 0;
}
