using System.Globalization;

namespace MpuExact;

/// <summary>Recognises the entries of arrays as they stand.</summary>
/// <param name="tolerance">The largest deviation, or null for that of the array's type.</param>
/// <param name="conductor">The field in which combinations are tried, if any.</param>
internal sealed class EntryReader(double? tolerance, int? conductor)
{
    /// <summary>How much more than the tolerance a deviation may matter, since entries are mostly below 1.</summary>
    private const int Leeway = 10;

    /// <summary>The exact matrix of an array with two axes, and the largest deviation of an entry.</summary>
    /// <param name="array">The array.</param>
    /// <param name="hasAnyScale">Whether small means small beside the largest entry, even if that is small too.</param>
    /// <exception cref="InputException">It has another number of axes, or an entry is not recognised.</exception>
    public (Matrix Matrix, double Deviation) Matrix(NumpyArray array, bool hasAnyScale)
    {
        if (array.Shape is not [var rows, var columns])
        {
            throw array.ShapeError("a matrix has two axes");
        }

        double largest = array.FloatEntries().Select(entry => entry.Value.Magnitude).DefaultIfEmpty(1).Max();
        var entries = Entries(array, (_, deviation) => hasAnyScale ? deviation / largest : 0).ToList();
        var exact = entries.Select(e => (e.Position[0], e.Position[1], e.Value));
        return (
            CyclotomicAlgebra.Matrix.FromEntries(rows, columns, exact),
            entries.Max(e => (double?)e.Deviation) ?? 0
        );
    }

    /// <summary>The exact value of each entry that is not zero in the array, and its distance from the entry.</summary>
    /// <param name="array">The array.</param>
    /// <param name="significance">How much a deviation at a position changes the whole, relative to its size.</param>
    /// <exception cref="InputException">An entry is not recognised.</exception>
    public IEnumerable<(int[] Position, Cyclotomic Value, double Deviation)> Entries(
        NumpyArray array,
        Func<int[], double, double> significance
    )
    {
        var precision = Precision.Of(array);
        double largest = tolerance ?? precision.OfEntries;
        var recognizer = new Recognizer(precision.Epsilon, largest, conductor);
        foreach (var (position, offset) in array.NonzeroEntries())
        {
            if (array.FloatSize is null)
            {
                yield return (position, array.IntegerAt(offset), 0);
                continue;
            }

            var z = array.FloatAt(offset);
            var (value, deviation) = recognizer.Recognize(z) ?? throw Unrecognised(position, z, largest);
            if (deviation > 0 && !(significance(position, deviation) <= Leeway * largest))
            {
                throw NumpyArray.EntryError(
                    position,
                    z,
                    $"is near {value}, but beside the other entries the difference matters"
                );
            }

            yield return (position, value, deviation);
        }
    }

    private InputException Unrecognised(int[] position, Complex z, double largest)
    {
        string within = largest.ToString("0.##e0", CultureInfo.InvariantCulture);
        string other = conductor is int n
            ? $", or as a small combination in Q(E({n}))"
            : "; if it is a sum of roots of unity, name their field";
        string cause =
            $"is not recognised, within {within}, as a simple rational times a square root times a root of unity";
        return NumpyArray.EntryError(position, z, Complex.IsFinite(z) ? cause + other : NumpyArray.NotFinite);
    }
}
