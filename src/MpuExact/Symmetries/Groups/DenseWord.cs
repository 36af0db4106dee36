// A product s·t₁^A₁⋯tₘ^Aₘ of circles, whose conjugates are dense in the component of s. So a rational function of
// conjugacy classes is known from its values on it, as it would be from those on a torus. It is dense if, at one point
// g, the directions in which its variables move g and those in which conjugation does span the whole algebra. The
// circles that add nothing to that span are left at their values there.

namespace MpuExact;

/// <summary>One factor of the word: its circle, its value at the point, and the variable in its place if any.</summary>
internal sealed record WordFactor(int Circle, int Value, int? Variable);

internal static class DenseWord
{
    /// <summary>The factors, or null if no short word is dense at the point that is tried.</summary>
    /// <param name="start">s.</param>
    /// <param name="axes">The A, which generate the algebra.</param>
    /// <param name="circles">The spaces of each, with integer weights.</param>
    public static List<WordFactor>? After(Matrix start, IReadOnlyList<Matrix> axes, IReadOnlyList<WeightSpaces> circles)
    {
        var basis = new LieAlgebra(new(start.Rows, [], axes)).Basis;
        var (word, product) = (new List<WordFactor>(), start);
        var directions = new List<Matrix>();
        for (int place = 0; place < 2 * basis.Count * axes.Count; place++)
        {
            // Moving this factor multiplies g from the left by its axis, conjugated by all that stands before it.
            word.Add(new(place % axes.Count, Value: place + 2, Variable: null));
            directions.Add(new Semilinear(product, false).Conjugation()(axes[word[^1].Circle]));
            product *= At(circles[word[^1].Circle], word[^1].Value);

            var conjugate = new Semilinear(product, false).Conjugation();
            var independent = new MatrixSpan([.. basis.Select(x => x - conjugate(x)), .. directions]).Independent();
            if (independent.Count == basis.Count)
            {
                foreach (var (variable, k) in independent.Where(k => k >= basis.Count).Index())
                {
                    word[k - basis.Count] = word[k - basis.Count] with { Variable = variable };
                }

                return word;
            }
        }

        return null;
    }

    /// <summary>Σ tʷ·P_w.</summary>
    public static Matrix At(WeightSpaces circle, Cyclotomic t) =>
        circle.All.Select(space => t.Pow((BigInteger)space.Weight[0]) * space.Projector).Aggregate((a, b) => a + b);
}
