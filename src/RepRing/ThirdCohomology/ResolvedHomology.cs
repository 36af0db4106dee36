// H₃ from a resolution with edges, faces and solids. Dividing by G leaves one generator for each orbit of solids. Each
// solid, less the filling of its boundary, is a 3-cycle of the contractible complex, and those span all of them, so
// they are the relations. The quotient is H₃ plus a free group. |G| kills H₃, so in the Smith form modulo p·|G|ₚ the
// entries strictly between 1 and 0 are its p-part.
//
// Where odd elements conjugate U(1), the coefficients are Z_T: dividing by G takes a translate by an odd element to
// minus its orbit. Nothing else changes.
//
// The collapses give the chain maps to and from the bar complex, whose own |G|⁴ cells are never listed. The cost is
// that of the solids' layer, times the number of their orbits.

using System.Runtime.InteropServices;

namespace RepRing;

internal sealed class ResolvedHomology : IThirdHomology
{
    private readonly FiniteGroup _group;
    private readonly Func<int, int> _sign;
    private readonly CellLayer _faces;
    private readonly CellLayer _solids;

    // Each factor, with the coordinate in it of each orbit of solids.
    private readonly (int Order, int[] OfSolid)[] _factors;

    /// <param name="group">The group.</param>
    /// <param name="sign">−1 on the odd elements, and 1 on the others.</param>
    public ResolvedHomology(FiniteGroup group, Func<int, int> sign)
    {
        (_group, _sign) = (group, sign);
        _faces = CellLayer.Edges(group).Next();
        _solids = _faces.Next();

        long[] moduli = [.. Integers.Factor(group.Order).Select(factor => factor.Prime * factor.Power)];
        var forms = Array.ConvertAll(moduli, modulus => new LocalSmithForm(_solids.Orbits, modulus));
        foreach (long[] relation in Relations(moduli.Aggregate(1L, (product, modulus) => product * modulus)))
        {
            Array.ForEach(forms, form => form.Add(relation));
        }

        _factors = [.. forms.SelectMany(form => form.ProperFactors()).OrderBy(factor => factor.Order)];
        Orders = [.. _factors.Select(factor => factor.Order)];
    }

    public IReadOnlyList<int> Orders { get; }

    public BarTerm[][] Cycles()
    {
        // The combinations of orbits that have no boundary once G is divided out.
        Lattice.OfCombinations(
            _faces.Orbits,
            [.. Enumerable.Range(0, _solids.Orbits).Select(OrbitBoundary)],
            out var closed
        );

        // Their classes span H₃. A combination of them matters only modulo |G|, which keeps it small.
        BarTerm[] Combined(BigInteger[] combination)
        {
            var solids = new BigInteger[_solids.Orbits];
            foreach (var (times, cycle) in combination.Zip(closed))
            {
                solids = Lattice.AddMultiple(solids, times, cycle);
            }
            return InBarComplex(solids);
        }

        return Array.ConvertAll(
            Lattice.ExpressFactors(Orders, closed.ConvertAll(CoordinatesOf), _group.Order),
            Combined
        );
    }

    /// <summary>
    /// [k] goes to the tree's path to k, [h|k] to the faces that sweep h·[k] into the tree, and [g|h|k] to the solids
    /// that sweep g·[h|k] into the inner faces. The values for one g take one pass over the faces.
    /// </summary>
    public Angles Cocycle(long[] weights, long modulus)
    {
        var onSolids = new long[_solids.Orbits];
        foreach (var (weight, factor) in weights.Zip(_factors))
        {
            for (int orbit = 0; orbit < onSolids.Length; orbit++)
            {
                onSolids[orbit] = (onSolids[orbit] + weight * factor.OfSolid[orbit]) % modulus;
            }
        }

        var onFaces = _solids.PullBack(solid => _sign(solid.Element) * onSolids[solid.Orbit], modulus);
        long[][] OnEdges(int g) =>
            _faces.PullBack(face => onFaces[face.Orbit][_faces.Translate(g, face).Element], modulus);

        var known = new long[_group.Order][][];
        var graph = _group.Graph;
        return (g, h, k) =>
        {
            var onEdges = LazyInitializer.EnsureInitialized(ref known[g], () => OnEdges(g));
            long angle = 0;
            foreach (int s in graph.Word(k))
            {
                angle += onEdges[s][h];
                h = graph.Forward[s][h];
            }
            return angle % modulus;
        };
    }

    /// <summary>For each solid, its orbit less the orbits that fill its boundary. None is given twice.</summary>
    private IEnumerable<long[]> Relations(long modulus)
    {
        var fillings = new long[_solids.Orbits][][];
        for (int orbit = 0; orbit < fillings.Length; orbit++)
        {
            fillings[orbit] = _solids.PullBack(solid => solid.Orbit == orbit ? _sign(solid.Element) : 0, modulus);
        }

        var seen = new HashSet<string>();
        for (int orbit = 0; orbit < fillings.Length; orbit++)
        {
            for (int g = 0; g < _group.Order; g++)
            {
                var relation = new long[fillings.Length];
                for (int j = 0; j < relation.Length; j++)
                {
                    long filled = _solids.OnBoundary(fillings[j], new(g, orbit), modulus);
                    relation[j] = Integers.Mod((j == orbit ? _sign(g) : 0) - filled, modulus);
                }

                if (seen.Add(new(MemoryMarshal.Cast<long, char>(relation))))
                {
                    yield return relation;
                }
            }
        }
    }

    private BigInteger[] OrbitBoundary(int orbit)
    {
        var boundary = new BigInteger[_faces.Orbits];
        foreach (var (face, coefficient) in _solids.Boundary(orbit))
        {
            boundary[face.Orbit] += _sign(face.Element) * coefficient;
        }
        return boundary;
    }

    private BigInteger[] CoordinatesOf(BigInteger[] solids)
    {
        var coordinates = new BigInteger[_factors.Length];
        foreach (var (i, (order, ofSolid)) in _factors.Index())
        {
            for (int orbit = 0; orbit < solids.Length; orbit++)
            {
                coordinates[i] = (coordinates[i] + solids[orbit] * ofSolid[orbit]) % order;
            }
        }
        return coordinates;
    }

    /// <summary>
    /// A face x·r of a solid goes to Σ ±[x|g|s], over the edges (g, s) around r. As those close up, [ty|g|s] may be
    /// replaced by [t|yg|s] + t·[y|g|s], so that only generators stand in the first and last places.
    /// </summary>
    private BarTerm[] InBarComplex(BigInteger[] solids)
    {
        var chain = new BarChain();
        foreach (var (orbit, times) in solids.Index().Where(term => !term.Item.IsZero))
        {
            foreach (var (face, coefficient) in _solids.Boundary(orbit))
            {
                int suffix = 0;
                foreach (int letter in _group.Word(face.Element).Reverse())
                {
                    int t = _group.Generators[letter];
                    int ofPrefix = _sign(face.Element) * _sign(t) * _sign(suffix);
                    foreach (var (edge, sign) in _faces.Boundary(face.Orbit))
                    {
                        int start = _faces.Translate(suffix, edge).Element;
                        chain.Add(t, start, _group.Generators[edge.Orbit], times * coefficient * sign * ofPrefix);
                    }
                    suffix = _group.Multiply(t, suffix);
                }
            }
        }
        return chain.Terms();
    }
}
