// Integers of Q(ζₙ) with small coefficients, recovered from one residue. Send ζₙ to a root of unity modulo pᵏ. The
// integers that go to 0 form a lattice of index pᵏ. For large k a reduced basis of it is so long that every vector of
// small coefficients has coordinates below one half in that basis. Then rounding the coordinates of any integer with
// the same residue, and taking that lattice vector away, leaves the small one. That property is checked exactly.

namespace CyclotomicAlgebra;

internal sealed class SmallIntegers
{
    /// <summary>The bound is raised by this many bits, so that few wrong residues belong to a small integer.</summary>
    private const int SpareBits = 8;

    private readonly ZumbroichBasis _basis;
    private readonly BigInteger _bound;
    private readonly BigInteger _root;
    private readonly IReadOnlyList<BigInteger[]> _lattice;

    /// <summary>The coordinates of each member of the field's basis in the lattice's, times the modulus.</summary>
    private readonly Matrix _coordinates;

    private SmallIntegers(ZumbroichBasis basis, PrimeField field, BigInteger bound, int exponent)
    {
        (_basis, _bound, Modulus) = (basis, bound, BigInteger.Pow(field.Prime, exponent));
        _root = BigInteger.ModPow(field.RootOfUnity(basis.Conductor), Modulus / field.Prime, Modulus);

        var generators = new BigInteger[basis.Degree][];
        for (int i = 0; i < basis.Degree; i++)
        {
            generators[i] = new BigInteger[basis.Degree];
            generators[i][i] = 1;
            generators[i][0] = i == 0 ? Modulus : -Power(basis.Exponents[i] - basis.Exponents[0]);
        }

        _lattice = IntegerLattice.Shorten(generators, []);
        _coordinates = Modulus * Matrix.Create(basis.Degree, basis.Degree, (i, j) => _lattice[i][j]).Inverse();
    }

    /// <summary>The power of the prime.</summary>
    public BigInteger Modulus { get; }

    /// <summary>Ready to recover every integer of the field whose conjugates are all within a bound.</summary>
    public static SmallIntegers UpTo(BigInteger conjugates, ZumbroichBasis basis, PrimeField field)
    {
        // A coefficient is at most the largest conjugate, doubled for each prime of n.
        var bound = conjugates << Integers.Factor(basis.Conductor).Count;
        long bits = basis.Degree * (bound.GetBitLength() + SpareBits);
        for (int exponent = (int)(bits / BitOperations.Log2(field.Prime)) + 1; ; exponent += 1 + exponent / 4)
        {
            var attempt = new SmallIntegers(basis, field, bound, exponent);
            if (attempt.RoundsRightly())
            {
                return attempt;
            }
        }
    }

    /// <summary>The residue of an integer of the field.</summary>
    public BigInteger Reduce(Cyclotomic integer)
    {
        int step = _basis.Conductor / integer.Conductor;
        var terms = integer.Numerators().Zip(integer.Basis.Exponents, (c, exponent) => c * Power(exponent * step));
        return Integers.Mod(terms.Aggregate(BigInteger.Add), Modulus);
    }

    /// <summary>The small integer with a residue, or null if there is none.</summary>
    public Cyclotomic? Recover(BigInteger residue)
    {
        var first = residue * Power(-_basis.Exponents[0]) % Modulus;
        var coefficients = new BigInteger[_basis.Degree];
        coefficients[0] = first;
        foreach (var (j, vector) in _lattice.Index())
        {
            var scaled = first * (BigInteger)_coordinates[0, j];
            var rounded = (scaled - RationalReconstruction.Nearest(scaled, Modulus)) / Modulus;
            for (int i = 0; i < coefficients.Length; i++)
            {
                coefficients[i] -= rounded * vector[i];
            }
        }

        bool isSmall = coefficients.All(c => BigInteger.Abs(c) <= _bound);
        return isSmall ? Cyclotomic.FromCoefficients(_basis, coefficients, BigInteger.One) : null;
    }

    private BigInteger Power(int exponent) =>
        BigInteger.ModPow(_root, Integers.Mod(exponent, _basis.Conductor), Modulus);

    private bool RoundsRightly() =>
        _coordinates
            .Entries.GroupBy(e => e.Column, e => e.Value.ModulusBound)
            .All(column => 2 * _bound * column.Aggregate(BigInteger.Add) < Modulus);
}
