/* The Alternating Method as a C programmer would write it: 32-bit entries, four whole sweeps an iteration.
 *
 *   baseline SIZE SEED    prints the status, the iterations and the milliseconds of the start and the solve
 *
 * FAMILY in the environment is uniform (the default), minutes, speeds or peaked. Family.java draws the same systems.
 */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static size_t size;

static int32_t *allocate(size_t count) {
    int32_t *values = calloc(count, sizeof(int32_t));
    if (values == NULL) {
        perror("baseline");
        exit(EXIT_FAILURE);
    }
    return values;
}

/* Steele, Lea and Flood's SplitMix64, which is also java.util.SplittableRandom. */
static uint64_t split_mix(uint64_t *seed) {
    uint64_t bits = (*seed += UINT64_C(0x9e3779b97f4a7c15));
    bits ^= bits >> 30;
    bits *= UINT64_C(0xbf58476d1ce4e5b9);
    bits ^= bits >> 27;
    bits *= UINT64_C(0x94d049bb133111eb);
    return bits ^ (bits >> 31);
}

static int32_t below(uint64_t *seed, uint64_t limit) { return (int32_t)(split_mix(seed) / 2 % limit); }

enum family { UNIFORM, MINUTES, SPEEDS, PEAKED, FAMILIES };

static enum family chosen_family(void) {
    static const char *const names[FAMILIES] = {"uniform", "minutes", "speeds", "peaked"};
    const char *name = getenv("FAMILY");
    for (enum family family = UNIFORM; family < FAMILIES; family++) {
        if (name == NULL || strcmp(name, names[family]) == 0) {
            return family;
        }
    }
    fprintf(stderr, "baseline: there is no family %s\n", name);
    exit(EXIT_FAILURE);
}

static int32_t *draw_factors(enum family family, uint64_t *seed) {
    int32_t *factors = allocate(size);
    for (size_t k = 0; family == SPEEDS && k < size; k++) {
        factors[k] = 1 + below(seed, 99);
    }
    return factors;
}

static int32_t *draw_times(enum family family, const int32_t *sizes, uint64_t *seed) {
    const int32_t *slownesses = draw_factors(family, seed);
    int32_t *times = allocate(size * size);
    for (size_t cell = 0; cell < size * size; cell++) {
        int32_t product = (int32_t)(cell / size), machine = (int32_t)(cell % size);
        switch (family) {
        case MINUTES:
            times[cell] = 1 + below(seed, 99);
            break;
        case SPEEDS:
            times[cell] = sizes[product] * slownesses[machine] + below(seed, 20);
            break;
        case PEAKED:
            times[cell] = below(seed, 5) - (product - machine) * (product - machine);
            break;
        default:
            times[cell] = below(seed, 1000000);
        }
    }
    return times;
}

static inline int32_t larger(int32_t p, int32_t q) { return p > q ? p : q; }

static inline int32_t smaller(int32_t p, int32_t q) { return p < q ? p : q; }

static void complete(const int32_t *restrict times, const int32_t *restrict starts, int32_t *restrict ends) {
    for (size_t product = 0; product < size; product++) {
        const int32_t *row = times + product * size;
        int32_t end = INT32_MIN;
        for (size_t machine = 0; machine < size; machine++) {
            end = larger(end, row[machine] + starts[machine]);
        }
        ends[product] = end;
    }
}

static void latest_starts(const int32_t *restrict times, const int32_t *restrict ends, int32_t *restrict starts) {
    for (size_t machine = 0; machine < size; machine++) {
        starts[machine] = INT32_MAX;
    }
    for (size_t product = 0; product < size; product++) {
        const int32_t *row = times + product * size;
        for (size_t machine = 0; machine < size; machine++) {
            starts[machine] = smaller(starts[machine], ends[product] - row[machine]);
        }
    }
}

static void theorem_start(const int32_t *restrict times, int32_t *restrict ends, int32_t *restrict starts) {
    complete(times, starts, ends);
    for (size_t product = 0; product < size; product++) {
        const int32_t *row = times + product * size;
        for (size_t machine = 0; machine < size; machine++) {
            starts[machine] = larger(starts[machine], ends[product] - row[machine]);
        }
    }
}

static bool all_fell(const int32_t *now, const int32_t *before) {
    size_t machine = 0;
    while (machine < size && now[machine] < before[machine]) {
        machine++;
    }
    return machine == size;
}

int main(int argc, char **argv) {
    if (argc != 3 || atol(argv[1]) < 1) {
        fprintf(stderr, "usage: %s SIZE SEED\n", argv[0]);
        return EXIT_FAILURE;
    }
    size = (size_t)atol(argv[1]);
    uint64_t seed = strtoull(argv[2], NULL, 10);
    enum family family = chosen_family();
    const int32_t *sizes = draw_factors(family, &seed);
    const int32_t *a = draw_times(family, sizes, &seed);
    const int32_t *b = draw_times(family, sizes, &seed);
    int32_t *first = allocate(size), *ax = allocate(size), *by = allocate(size);
    /* Iterate r is at index r % 2, so the one before it is still there. */
    int32_t *x[] = {allocate(size), allocate(size)}, *y[] = {allocate(size), allocate(size)};

    struct timespec from, to;
    clock_gettime(CLOCK_MONOTONIC, &from);
    theorem_start(a, ax, first);
    complete(a, first, ax);
    const char *status = NULL;
    long r = 0;
    while (status == NULL) {
        int now = ++r % 2;
        latest_starts(b, ax, y[now]);
        complete(b, y[now], by);
        latest_starts(a, by, x[now]);
        complete(a, x[now], ax);
        if (memcmp(ax, by, size * sizeof(int32_t)) == 0) {
            status = "solved";
        } else if (all_fell(x[now], first) || (r > 1 && (all_fell(x[now], x[!now]) || all_fell(y[now], y[!now])))) {
            status = "no-solution";
        }
    }
    clock_gettime(CLOCK_MONOTONIC, &to);
    printf("%s %ld %.1f\n", status, r, 1e3 * (to.tv_sec - from.tv_sec) + 1e-6 * (to.tv_nsec - from.tv_nsec));
    return EXIT_SUCCESS;
}
