namespace MpuExact;

/// <summary>An exact model that was guessed from arrays, and how it differs from them. Immutable.</summary>
public sealed partial class ImportedModel
{
    internal ImportedModel(Mpu model) => Model = model;

    /// <summary>The model. Its site is the whole cell.</summary>
    public Mpu Model { get; }

    /// <summary>
    /// Whether the entries were recognised as they stand. If not, the gauge, scale and phase were removed.
    /// </summary>
    public bool IsAsGiven { get; internal init; }

    /// <summary>The positive number by which the cell's tensor, or the gate, was divided.</summary>
    public double Scale { get; internal init; } = 1;

    /// <summary>The angle φ for which it was also divided by e^(iφ).</summary>
    public double Phase { get; internal init; }

    /// <summary>
    /// The relative change that each site makes in the operator, in a measure that does not depend on the arrays'
    /// gauge. For an MPU that was found behind a gauge, it is the larger of the mean over states and the worst product
    /// state. Otherwise it is the change of the heaviest closed path through any entry.
    /// </summary>
    public double Distance { get; internal init; }

    /// <summary>What the model leaves out of the arrays, such as the ends of an open chain.</summary>
    public IReadOnlyList<string> Notes => Model.Notes;
}
