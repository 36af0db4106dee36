/* FLINT's number fields as a peer. Prints its version, then answers each request with the nanoseconds of one pass.
 * A request is: OPERATION n count, and then count pairs of elements, each the n coefficients of 1, z, ..., z^(n-1). */
#include <stdio.h>
#include <flint/fmpz_poly.h>
#include <flint/nf.h>
#include <flint/nf_elem.h>
#include "flint_timer.h"

static nf_t field;
static nf_elem_t result, *pairs;
static long count;

static void read_element(nf_elem_t element, long n, const fmpq_poly_t modulus)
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

static void sums(void)
{
    for (long i = 0; i < 2 * count; i += 2) nf_elem_add(result, pairs[i], pairs[i + 1], field);
}

static void products(void)
{
    for (long i = 0; i < 2 * count; i += 2) nf_elem_mul(result, pairs[i], pairs[i + 1], field);
}

static void inverses(void)
{
    for (long i = 0; i < 2 * count; i += 2) nf_elem_inv(result, pairs[i], field);
}

int main(void)
{
    char operation[16]; /* Sum, Product or Inverse */
    long n;
    setvbuf(stdout, NULL, _IOLBF, 0);
    printf("%s\n", flint_version);
    while (scanf("%15s %ld %ld", operation, &n, &count) == 3) {
        fmpz_poly_t cyclotomic;
        fmpq_poly_t modulus;
        pairs = flint_malloc(2 * count * sizeof(nf_elem_t));
        fmpz_poly_init(cyclotomic);
        fmpz_poly_cyclotomic(cyclotomic, n);
        fmpq_poly_init(modulus);
        fmpq_poly_set_fmpz_poly(modulus, cyclotomic);
        nf_init(field, modulus);
        for (long i = 0; i < 2 * count; i++) read_element(pairs[i], n, modulus);
        nf_elem_init(result, field);
        printf("%.1f\n", measure(operation[0] == 'S' ? sums : operation[0] == 'P' ? products : inverses));
        nf_elem_clear(result, field);
        for (long i = 0; i < 2 * count; i++) nf_elem_clear(pairs[i], field);
        flint_free(pairs);
        nf_clear(field);
        fmpq_poly_clear(modulus);
        fmpz_poly_clear(cyclotomic);
    }
    return 0;
}
