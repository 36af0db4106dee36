/* FLINT's matrices as a peer. Prints its version, then answers each request with the nanoseconds of the fastest of its
 * routines for the work, on one thread or on all. Where that is faster, a result keeps a common denominator.
 * A request is: OPERATION n cores, and then the matrices a and b. A matrix is its numbers of rows and columns, and for
 * each entry a denominator, which is 1 unless n is, and the n coefficients of 1, z, ..., z^(n-1).
 * The request "found" asks for the last rank. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_mat.h>
#include <flint/gr.h>
#include <flint/gr_mat.h>
#include <flint/nf_elem.h>
#include "flint_timer.h"

/* One matrix as each type that can hold it. The integers and the polynomials hold only the numerators. */
typedef struct {
    fmpz_mat_t z;
    fmpq_mat_t q;
    fmpz_poly_mat_t poly;
    gr_mat_t nf;
} matrix;

enum domain { INTEGERS = 1, RATIONALS = 2, FIELD = 4 };

/* The results: one as wide as b, and two as wide as a. */
static matrix a, b, x, square, cleared;
static fmpz_poly_t cyclotomic;
static gr_ctx_t field;
static fmpz_t den;
static slong rank;

static void require(int succeeded)
{
    if (!succeeded) exit(1);
}

static void z_product(void) { fmpz_mat_mul(x.z, a.z, b.z); }
static void z_rank(void) { rank = fmpz_mat_rank(a.z); }
static void z_kernel(void) { fmpz_mat_nullspace(square.z, a.z); }
static void z_solve(void) { require(fmpz_mat_solve(x.z, den, a.z, b.z)); }
static void z_inverse(void) { require(fmpz_mat_inv(square.z, den, a.z)); }
static void zq_solve(void) { require(fmpq_mat_solve_fmpz_mat_dixon(x.q, a.z, b.z)); }

static void clear_rows(void) { fmpq_mat_get_fmpz_mat_rowwise(cleared.z, NULL, a.q); }
static void q_product(void) { fmpq_mat_mul(x.q, a.q, b.q); }
static void q_rank(void) { clear_rows(), rank = fmpz_mat_rank(cleared.z); }
static void q_kernel(void) { clear_rows(), fmpz_mat_nullspace(square.z, cleared.z); }
static void q_solve(void) { require(fmpq_mat_solve(x.q, a.q, b.q)); }
static void q_solve_dixon(void) { require(fmpq_mat_solve_dixon(x.q, a.q, b.q)); }
static void q_inverse(void) { require(fmpq_mat_inv(square.q, a.q)); }

static void nf_product(void) { require(!gr_mat_mul(x.nf, a.nf, b.nf, field)); }
static void nf_rank_lu(void) { require(!gr_mat_rank_lu(&rank, a.nf, field)); }
static void nf_rank_fflu(void) { require(!gr_mat_rank_fflu(&rank, a.nf, field)); }
static void nf_echelon_lu(void) { require(!gr_mat_rref_lu(&rank, square.nf, a.nf, field)); }
static void nf_echelon_fflu(void) { require(!gr_mat_rref_fflu(&rank, square.nf, a.nf, field)); }
static void nf_solve_lu(void) { require(!gr_mat_nonsingular_solve_lu(x.nf, a.nf, b.nf, field)); }
static void nf_solve_fflu(void) { require(!gr_mat_nonsingular_solve_fflu(x.nf, a.nf, b.nf, field)); }
static void nf_inverse(void) { require(!gr_mat_inv(square.nf, a.nf, field)); }

static void poly_product(void)
{
    fmpz_poly_mat_mul(x.poly, a.poly, b.poly);
    for (slong r = 0; r < x.poly->r; r++)
        for (slong c = 0; c < x.poly->c; c++)
            fmpz_poly_rem(fmpz_poly_mat_entry(x.poly, r, c), fmpz_poly_mat_entry(x.poly, r, c), cyclotomic);
}

/* Each integer of the field as the matrix that multiplies by it, which leaves a system over the integers. */
static void regular_solve(void)
{
    slong degree = fmpz_poly_degree(cyclotomic), size = degree * a.poly->r;
    fmpz_mat_t left, right;
    fmpq_mat_t solution;
    fmpz_poly_t multiple;
    fmpz_mat_init(left, size, size), fmpz_mat_init(right, size, 1), fmpq_mat_init(solution, size, 1);
    fmpz_poly_init(multiple);
    for (slong r = 0; r < a.poly->r; r++) {
        for (slong i = 0; i < degree; i++)
            fmpz_poly_get_coeff_fmpz(fmpz_mat_entry(right, r * degree + i, 0), fmpz_poly_mat_entry(b.poly, r, 0), i);
        for (slong c = 0; c < a.poly->c; c++) {
            fmpz_poly_set(multiple, fmpz_poly_mat_entry(a.poly, r, c));
            for (slong j = 0; j < degree; j++) {
                for (slong i = 0; i < degree; i++)
                    fmpz_poly_get_coeff_fmpz(fmpz_mat_entry(left, r * degree + i, c * degree + j), multiple, i);
                fmpz_poly_shift_left(multiple, multiple, 1);
                fmpz_poly_rem(multiple, multiple, cyclotomic);
            }
        }
    }
    require(fmpq_mat_solve_fmpz_mat_dixon(solution, left, right));
    fmpz_mat_clear(left), fmpz_mat_clear(right), fmpq_mat_clear(solution), fmpz_poly_clear(multiple);
}

/* Over a field, an echelon form stands for the kernel, which is read off it. */
static const struct {
    const char *operation;
    int domains;
    void (*run)(void);
} routines[] = {
    {"product", INTEGERS, z_product},
    {"product", RATIONALS, q_product},
    {"product", FIELD, nf_product},
    {"product", FIELD, poly_product},
    {"rank", INTEGERS, z_rank},
    {"rank", RATIONALS, q_rank},
    {"rank", FIELD, nf_rank_lu},
    {"rank", FIELD, nf_rank_fflu},
    {"kernel", INTEGERS, z_kernel},
    {"kernel", RATIONALS, q_kernel},
    {"kernel", FIELD, nf_echelon_lu},
    {"kernel", FIELD, nf_echelon_fflu},
    {"solve", INTEGERS, z_solve},
    {"solve", INTEGERS, zq_solve},
    {"solve", RATIONALS, q_solve},
    {"solve", RATIONALS, q_solve_dixon},
    {"solve", FIELD, nf_solve_lu},
    {"solve", FIELD, nf_solve_fflu},
    {"solve", FIELD, regular_solve},
    {"inverse", INTEGERS, z_inverse},
    {"inverse", INTEGERS | RATIONALS, q_inverse},
    {"inverse", FIELD, nf_inverse},
};

static void create(matrix *m, slong rows, slong columns)
{
    fmpz_mat_init(m->z, rows, columns);
    fmpq_mat_init(m->q, rows, columns);
    fmpz_poly_mat_init(m->poly, rows, columns);
    gr_mat_init(m->nf, rows, columns, field);
}

static void destroy(matrix *m)
{
    fmpz_mat_clear(m->z);
    fmpq_mat_clear(m->q);
    fmpz_poly_mat_clear(m->poly);
    gr_mat_clear(m->nf, field);
}

static long read_long(void)
{
    long value;
    require(scanf("%ld", &value) == 1);
    return value;
}

static void read_matrix(matrix *m, long n)
{
    long rows = read_long(), columns = read_long();
    fmpq_poly_t value;
    fmpq_poly_init(value);
    create(m, rows, columns);
    for (long r = 0; r < rows; r++)
        for (long c = 0; c < columns; c++) {
            long denominator = read_long();
            fmpz_poly_struct *numerator = fmpz_poly_mat_entry(m->poly, r, c);
            for (long e = 0; e < n; e++) fmpz_poly_set_coeff_si(numerator, e, read_long());
            fmpz_poly_rem(numerator, numerator, cyclotomic);
            fmpq_poly_set_fmpz_poly(value, numerator);
            fmpq_poly_scalar_div_si(value, value, denominator);
            fmpz_poly_get_coeff_fmpz(fmpz_mat_entry(m->z, r, c), numerator, 0);
            fmpq_poly_get_coeff_fmpq(fmpq_mat_entry(m->q, r, c), value, 0);
            nf_elem_set_fmpq_poly(gr_mat_entry_ptr(m->nf, r, c, field), value, gr_ctx_data_as_ptr(field));
        }
    fmpq_poly_clear(value);
}

/* Number fields use no threads. */
static double fastest(const char *operation, enum domain domain, long cores)
{
    double best = 1e300;
    for (size_t k = 0; k < sizeof routines / sizeof *routines; k++) {
        if (strcmp(routines[k].operation, operation) != 0 || !(routines[k].domains & domain)) continue;
        for (int all = 0; all <= (domain != FIELD && cores > 1); all++) {
            flint_set_num_threads(all ? cores : 1);
            double time = measure(routines[k].run);
            if (time < best) best = time;
        }
    }
    return best;
}

int main(void)
{
    char operation[16];
    setvbuf(stdout, NULL, _IOLBF, 0);
    printf("%s\n", flint_version);
    fmpz_init(den);
    fmpz_poly_init(cyclotomic);
    while (scanf("%15s", operation) == 1) {
        if (strcmp(operation, "found") == 0) {
            printf("%ld\n", rank);
            continue;
        }
        long n = read_long(), cores = read_long();
        fmpz_poly_cyclotomic(cyclotomic, n);
        gr_ctx_init_nf_fmpz_poly(field, cyclotomic);
        read_matrix(&a, n);
        read_matrix(&b, n);
        create(&x, a.z->r, b.z->c);
        create(&square, a.z->r, a.z->c);
        create(&cleared, a.z->r, a.z->c);
        enum domain domain = n > 1 ? FIELD : fmpq_mat_is_integral(a.q) ? INTEGERS : RATIONALS;
        printf("%.1f\n", fastest(operation, domain, cores));
        destroy(&a), destroy(&b), destroy(&x), destroy(&square), destroy(&cleared);
        gr_ctx_clear(field);
    }
    return 0;
}
