// Equations Π xᵢ^(eᵢ) = c for nonzero complex numbers. Euclid's algorithm on the exponents brings them to triangular
// form, in which each equation has another last unknown. Nonzero complex numbers have all their roots, so a triangular
// system has a solution, and an equation contradicts the others exactly when it reduces to 1 = c with c ≠ 1.

namespace MpuExact;

internal sealed class MonomialSystem(int unknowns)
{
    /// <summary>For each unknown, the equation in which it is the last, if there is one.</summary>
    private Equation?[] _triangle = new Equation?[unknowns];

    public void AddIfConsistent(long[] exponents, Cyclotomic value)
    {
        Equation?[] triangle = [.. _triangle];
        var rest = new Equation(exponents, value);
        for (int last = unknowns - 1; last >= 0; last--)
        {
            var pivot = triangle[last] ?? new(new long[unknowns], 1);
            while (rest.Exponents[last] != 0)
            {
                (pivot, rest) = (rest, pivot.Over(rest, pivot.Exponents[last] / rest.Exponents[last]));
            }

            triangle[last] = pivot.Exponents[last] == 0 ? null : pivot;
        }

        if (rest.Value == 1)
        {
            _triangle = triangle;
        }
    }

    /// <summary>A solution, by principal roots. An unknown that is free, or has no cyclotomic root, is 1.</summary>
    public Cyclotomic[] Solve()
    {
        var solution = new Cyclotomic[unknowns];
        for (int last = 0; last < unknowns; last++)
        {
            solution[last] = _triangle[last] is { } equation ? equation.SolveFor(last, solution) ?? 1 : 1;
        }

        return solution;
    }

    private sealed record Equation(long[] Exponents, Cyclotomic Value)
    {
        /// <summary>This equation divided by a power of another.</summary>
        public Equation Over(Equation other, long power) =>
            new([.. Exponents.Zip(other.Exponents, (e, f) => e - power * f)], Value / other.Value.Pow(power));

        public Cyclotomic? SolveFor(int last, Cyclotomic[] earlier)
        {
            var power = Enumerable.Range(0, last).Aggregate(Value, (rest, i) => rest / earlier[i].Pow(Exponents[i]));
            long degree = Exponents[last];
            return SimpleBlock.Root(power.Pow(Math.Sign(degree)), (int)Math.Abs(degree));
        }
    }
}
