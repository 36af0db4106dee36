// Scaling each generator s by a phase f_s multiplies a word by f_s for each letter, or by its conjugate after an odd
// number of antiunitary letters. So the phases with which some relators close matter only through their cycles: the
// integer combinations of the relators in which those signed exponents cancel.

namespace MpuExact;

/// <summary>The angles, in turns, with which some pairs of words differ.</summary>
internal sealed class Loops(GradedGroup group, IReadOnlyList<(Relator Words, double Turns)> loops)
{
    private const int LargestOrder = 120;
    private const double NearlyExact = 0.01;

    private readonly IReadOnlyList<IReadOnlyList<BigInteger>> _cycles = Cycles(
        group,
        [.. loops.Select(loop => loop.Words)]
    );

    /// <summary>Whether some scaling of the generators makes every angle zero, to within a margin for each.</summary>
    public bool CanBeScaledAway(double margin) =>
        _cycles.All(cycle =>
            Math.Abs(Math.IEEERemainder(TurnsOf(cycle), 1)) * Math.Tau <= margin * cycle.Sum(n => Math.Abs((double)n))
        );

    /// <summary>Roots of unity that have the same cycles.</summary>
    /// <exception cref="InconclusiveException">A cycle is near no root of unity of a small order.</exception>
    public Cyclotomic[] Rounded()
    {
        var system = Matrix.Create(_cycles.Count, loops.Count, (cycle, loop) => _cycles[cycle][loop]);
        var turns = system.Solve(Matrix.Create(_cycles.Count, 1, (cycle, _) => Fraction(TurnsOf(_cycles[cycle]))))!;
        return [.. loops.Select((_, loop) => Angle.PhaseOfHalfTurns(2 * turns[loop, 0]))];
    }

    private static Cyclotomic Fraction(double turns)
    {
        int order = Enumerable
            .Range(1, LargestOrder)
            .FirstOrDefault(n => Math.Abs(Math.IEEERemainder(n * turns, 1)) <= NearlyExact / n);
        return order > 0
            ? Cyclotomic.Fraction((long)Math.Round(order * turns), order)
            : throw new InconclusiveException(
                "undecided: a phase of the whole group on the bond is near no root of unity"
            );
    }

    private static IReadOnlyList<IReadOnlyList<BigInteger>> Cycles(GradedGroup group, Relator[] relators)
    {
        int count = group.Group.Generators.Count;
        BigInteger[] Signed(IEnumerable<int> word)
        {
            var (exponents, sign) = (new BigInteger[count], 1);
            foreach (int s in word)
            {
                exponents[s] += sign;
                sign = group.OddGenerators.Contains(s) ? -sign : sign;
            }

            return exponents;
        }

        BigInteger[][] exponents =
        [
            .. relators.Select(r => IntegerLattice.Combine(count, [1, -1], [Signed(r.Left), Signed(r.Right)])),
        ];
        return IntegerLattice
            .Whole(relators.Length)
            .Kernel(counts => IntegerLattice.Combine(count, counts, exponents), new BigInteger[count])
            .Basis;
    }

    private double TurnsOf(IReadOnlyList<BigInteger> cycle) =>
        cycle.Zip(loops, (count, loop) => (double)count * loop.Turns).Sum();
}
