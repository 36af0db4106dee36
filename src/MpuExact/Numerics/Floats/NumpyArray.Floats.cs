namespace MpuExact;

public sealed partial class NumpyArray
{
    /// <summary>An array with four axes, as a tensor of floats.</summary>
    /// <exception cref="InputException">An entry is not finite.</exception>
    internal FloatTensor ToFloats(TensorLayout layout)
    {
        var size = layout.Name(Shape);
        var entries =
            from entry in FiniteEntries()
            let at = layout.Name(entry.Position)
            select (at.Out, at.In, at.Left, at.Right, entry.Value);
        return FloatTensor.FromEntries(size.Out, size.Left, size.Right, entries);
    }

    /// <summary>An array with two axes, as a matrix of floats.</summary>
    /// <exception cref="InputException">An entry is not finite.</exception>
    internal FloatMatrix ToFloats()
    {
        ArrayLimits.Entries.Check((long)Shape[0] * Shape[1]);
        var matrix = FloatAlgebra.Zero(Shape[0], Shape[1]);
        foreach (var (position, value) in FiniteEntries())
        {
            matrix[position[0], position[1]] = value;
        }

        return matrix;
    }

    private IEnumerable<(int[] Position, Complex Value)> FiniteEntries()
    {
        foreach (var (position, offset) in NonzeroEntries())
        {
            var value = FloatSize is null ? (double)IntegerAt(offset) : FloatAt(offset);
            yield return Complex.IsFinite(value) ? (position, value) : throw EntryError(position, value, NotFinite);
        }
    }
}
