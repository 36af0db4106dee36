/* FLINT's number fields as a peer. Prints its version, then answers each request with the nanoseconds of one pass.
 * A request is: OPERATION n count, and then count pairs of elements, each the n coefficients of 1, z, ..., z^(n-1).
 * Batches grow until they last 5 ms, and the best of ten counts; after a second of batches it stops early. */
#include <stdio.h>
#include <time.h>
#include <flint/fmpz_poly.h>
#include <antic/nf.h>
#include <antic/nf_elem.h>

static double now(void)
{
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec * 1e9 + t.tv_nsec;
}

static void read_element(nf_elem_t element, long n, const fmpq_poly_t modulus, nf_t field)
{
    fmpq_poly_t sum;
    fmpq_poly_init(sum);
    for (long e = 0, c; e < n && scanf("%ld", &c) == 1; e++)
        fmpq_poly_set_coeff_si(sum, e, c);
    fmpq_poly_rem(sum, sum, modulus);
    nf_elem_init(element, field);
    nf_elem_set_fmpq_poly(element, sum, field);
    fmpq_poly_clear(sum);
}

static double measure(char operation, nf_elem_t *pairs, long count, nf_t field)
{
    nf_elem_t result;
    nf_elem_init(result, field);
    double best = 1e300, spent = 0;
    for (long runs = 1, batches = 0; batches < 10 && spent < 1e9;) {
        double start = now();
        for (long run = 0; run < runs; run++)
            for (long i = 0; i < 2 * count; i += 2) {
                if (operation == 'S') nf_elem_add(result, pairs[i], pairs[i + 1], field);
                else if (operation == 'P') nf_elem_mul(result, pairs[i], pairs[i + 1], field);
                else nf_elem_inv(result, pairs[i], field);
            }
        double elapsed = now() - start;
        if (batches == 0 && elapsed < 5e6) {
            runs *= 2;
            continue;
        }
        batches++;
        spent += elapsed;
        if (elapsed / runs < best) best = elapsed / runs;
    }
    nf_elem_clear(result, field);
    return best;
}

int main(void)
{
    char operation[16]; /* Sum, Product or Inverse */
    long n, count;
    setvbuf(stdout, NULL, _IOLBF, 0);
    printf("%s on FLINT %s\n", ANTIC_VERSION, FLINT_VERSION);
    while (scanf("%15s %ld %ld", operation, &n, &count) == 3) {
        fmpz_poly_t cyclotomic;
        fmpq_poly_t modulus;
        nf_t field;
        nf_elem_t pairs[2 * count];
        fmpz_poly_init(cyclotomic);
        fmpz_poly_cyclotomic(cyclotomic, n);
        fmpq_poly_init(modulus);
        fmpq_poly_set_fmpz_poly(modulus, cyclotomic);
        nf_init(field, modulus);
        for (long i = 0; i < 2 * count; i++) read_element(pairs[i], n, modulus, field);
        printf("%.1f\n", measure(operation[0], pairs, count, field));
        for (long i = 0; i < 2 * count; i++) nf_elem_clear(pairs[i], field);
        nf_clear(field);
        fmpq_poly_clear(modulus);
        fmpz_poly_clear(cyclotomic);
    }
    return 0;
}
