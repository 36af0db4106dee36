// Equations Π xᵢ^(eᵢ) = c for nonzero complex numbers. Euclid's algorithm on the exponents brings them to triangular
// form, in which each equation has another last unknown. Nonzero complex numbers have all their roots, so a triangular
// system has a solution, and an equation contradicts the others exactly when it reduces to 1 = c with c ≠ 1.

namespace MpuExact;

internal sealed class MonomialSystem(int unknowns)
{
    /// <summary>For each unknown, the equation in which it is the last, if there is one.</summary>
    private Equation?[] _triangle = new Equation?[unknowns];

    public void AddIfConsistent((int Unknown, int Exponent)[] factors, Cyclotomic value)
    {
        var exponents = new long[unknowns];
        foreach (var (unknown, exponent) in factors)
        {
            exponents[unknown] += exponent;
        }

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

    /// <summary>
    /// A solution by principal roots, in which a free unknown is 1. It ends before the first unknown whose root is not
    /// found to be cyclotomic.
    /// </summary>
    public List<Cyclotomic> Solve()
    {
        var solution = new List<Cyclotomic>();
        foreach (var equation in _triangle)
        {
            if ((equation is null ? 1 : equation.SolveAfter(solution)) is not { } value)
            {
                break;
            }

            solution.Add(value);
        }

        return solution;
    }

    private sealed record Equation(long[] Exponents, Cyclotomic Value)
    {
        /// <summary>This equation divided by a power of another.</summary>
        public Equation Over(Equation other, long power) =>
            new([.. Exponents.Zip(other.Exponents, (e, f) => e - power * f)], Value / other.Value.Pow(power));

        public Cyclotomic? SolveAfter(List<Cyclotomic> earlier)
        {
            int last = earlier.Count;
            var power = Enumerable.Range(0, last).Aggregate(Value, (rest, i) => rest / earlier[i].Pow(Exponents[i]));
            long degree = Exponents[last];
            return SimpleBlock.Root(power.Pow(Math.Sign(degree)), (int)Math.Abs(degree));
        }
    }
}
