// A tensor with free angles, for all their values. Where it is an MPU, its double layer W obeys the identity
// W[a]·(W[i,j] − δᵢⱼ)·W[b] = 0 for all words a and b of some depth: the steps of trimming, and 2k more. With the trace
// of one such word this implies unitarity, and the same identity for U†·ρ·U·ρ† implies symmetry. Both are Laurent
// polynomials in each phase, of degree 2·(2·depth + 1) in the tensor. So they hold everywhere once they hold on a grid
// with more points, along each phase, than their spread of exponents. The points are Gaussian rationals of modulus 1.

namespace MpuExact;

internal static class FamilyProof
{
    /// <summary>
    /// Proves the family unitary and symmetric for all angles, up to one phase for each site and generator.
    /// </summary>
    /// <exception cref="InvalidMpuException">It is not, at some values.</exception>
    public static void Require(AngleTensor family, Symmetry symmetry)
    {
        bool conjugates = symmetry.All.Any(generator => generator.IsAntiunitary);
        Axis[] axes = [.. family.FreeAngles.Select(angle => Axis.Of(angle, family, conjugates))];
        (int Depth, IReadOnlyList<Cyclotomic> Phases) CertifyAt(int[] point)
        {
            Cyclotomic Phase(Angle angle) =>
                axes.Zip(point).Aggregate(Cyclotomic.One, (product, at) => product * at.First.Phase(angle, at.Second));
            var normal = new NormalTensor(family.With(Phase));
            return (normal.Steps.Count + 2 * normal.Blocking, SymmetryProof.Of(normal, symmetry).Phases);
        }

        // A point away from 0 shows the usual depth, and most faults. The grid grows if a later point is deeper.
        var (depth, phases) = CertifyAt([.. axes.Select((_, place) => place + 2)]);
        for (int proved = -1; proved < depth; )
        {
            proved = depth;
            foreach (var found in Cores.Map(Grid(axes, depth), CertifyAt))
            {
                depth = Math.Max(depth, found.Depth);
                if (
                    symmetry.Discrete.Where((_, s) => found.Phases[s] != phases[s]).FirstOrDefault() is
                    { Name: var name }
                )
                {
                    throw Refusals.NotSymmetric(name, "its phase for each site differs between some values");
                }
            }
        }
    }

    private static List<int[]> Grid(Axis[] axes, int depth)
    {
        var counts = Array.ConvertAll(axes, axis => 2 * (2 * depth + 1) * axis.Spread + 1);
        MpuLimits.AnglePoints.Check(counts.Aggregate(BigInteger.One, BigInteger.Multiply));
        List<int[]> grid =
        [
            [],
        ];
        foreach (int count in counts)
        {
            grid = [.. from point in grid from index in Enumerable.Range(0, count) select (int[])[.. point, index]];
        }

        return grid;
    }

    /// <summary>
    /// One free angle, with the largest unit of which it occurs in whole multiples, and their spread.
    /// </summary>
    private sealed record Axis(FreeAngle Free, Cyclotomic Unit, BigInteger Spread)
    {
        public static Axis Of(FreeAngle free, AngleTensor family, bool conjugates)
        {
            var multiples = family.Terms.Select(term => term.Angle.Multiples.GetValueOrDefault(free)).ToList();
            var unit = Spectrum.CommonDivisor(multiples);
            var exponents = multiples.ConvertAll(multiple => (BigInteger)(multiple / unit));
            MpuLimits.AnglePoints.Check(exponents.Max(BigInteger.Abs));

            // In U†·Ū the exponents add and do not cancel, so beside δ their distance from 0 counts too.
            exponents = conjugates ? [0, .. exponents] : exponents;
            return new(free, unit, exponents.Max() - exponents.Min());
        }

        /// <summary>This angle's share of a phase, where that of its unit is (1 + index·i)/(1 − index·i).</summary>
        public Cyclotomic Phase(Angle angle, int index)
        {
            var point = (1 + index * Cyclotomic.I) / (1 - index * Cyclotomic.I);
            return point.Pow((BigInteger)(angle.Multiples.GetValueOrDefault(Free) / Unit));
        }
    }
}
