/* The clock of FLINT as a peer. Batches grow until they last 5 ms, and the best of ten counts; after 0.2 s of
 * batches it stops early. */
#include <time.h>

static double now(void)
{
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec * 1e9 + t.tv_nsec;
}

/* The nanoseconds of one run of the work. */
static double measure(void (*work)(void))
{
    double best = 1e300, spent = 0;
    for (long runs = 1, batches = 0; batches < 10 && spent < 2e8;) {
        double start = now();
        for (long run = 0; run < runs; run++) work();
        double elapsed = now() - start;
        if (batches == 0 && elapsed < 5e6) {
            runs *= 2;
            continue;
        }
        batches++;
        spent += elapsed;
        if (elapsed / runs < best) best = elapsed / runs;
    }
    return best;
}
