namespace MpuExact;

/// <summary>What one unknown multiplies in H, and in the H′ to which H is to be carried.</summary>
internal sealed record Unknown(Words H, Words Dual)
{
    public int Width { get; } = H.Terms.Keys.Concat(Dual.Terms.Keys).Select(word => word.Width).DefaultIfEmpty().Max();

    /// <summary>The most cells that a term reaches into.</summary>
    public int Cells => Math.Max(1, H.Wires.CellOf(Math.Max(H.Support.End, Dual.Support.End) - 1) + 1);

    public static Unknown Combination(IReadOnlyList<(Cyclotomic Value, Unknown Unknown)> terms)
    {
        Words Sum(Func<Unknown, Words> side) =>
            side(terms[0].Unknown)
                .With(
                    terms.SelectMany(term =>
                        side(term.Unknown).Terms.Select(word => KeyValuePair.Create(word.Key, term.Value * word.Value))
                    )
                );
        var h = Sum(unknown => unknown.H);
        return new(
            h,
            terms.All(term => ReferenceEquals(term.Unknown.H, term.Unknown.Dual)) ? h : Sum(unknown => unknown.Dual)
        );
    }
}

/// <summary>The linear condition H′·O = O·H on all long rings, for one operator O. Not thread-safe.</summary>
internal abstract class Constraint
{
    /// <summary>The phases and the fields of the numbers in its equations.</summary>
    public abstract IEnumerable<(Angle Angle, int Conductor)> Numbers { get; }

    /// <summary>The best way to write this condition for some unknowns.</summary>
    /// <exception cref="LimitExceededException">Every way would be past a limit.</exception>
    public abstract Constraint FittedTo(IReadOnlyList<Unknown> unknowns, ResidueScalars ring);

    /// <summary>
    /// Narrows a space of residues by equations that every solution satisfies. With enough effort no more are needed.
    /// </summary>
    public abstract void Narrow(SolutionSpace space, IReadOnlyList<Unknown> unknowns, ResidueScalars ring, int effort);

    /// <summary>Decides exactly whether a combination of unknowns is a solution.</summary>
    public abstract bool Holds(IReadOnlyList<(Cyclotomic Value, Unknown Unknown)> terms);
}

/// <summary>A condition that holds exactly when a sum of words vanishes. Each word gives one sparse equation.</summary>
internal abstract class WordConstraint : Constraint
{
    private const int Samples = 24;

    private readonly ExactScalars _exact = new();

    public override Constraint FittedTo(IReadOnlyList<Unknown> unknowns, ResidueScalars ring)
    {
        OperatorLimits.EquationEntries.Check(Entries(unknowns, ring));
        return this;
    }

    public override void Narrow(SolutionSpace space, IReadOnlyList<Unknown> unknowns, ResidueScalars ring, int effort)
    {
        var equations = new WordEquations(ring.Field, unknowns.Count);
        foreach (int column in space.Support)
        {
            equations.Add(column, unknowns[column].Width, Defect(Prepared(unknowns[column]), ring));
        }

        foreach (var stage in equations.Stages())
        {
            space.Impose(stage);
        }
    }

    public override bool Holds(IReadOnlyList<(Cyclotomic Value, Unknown Unknown)> terms) =>
        Defect(Unknown.Combination([.. terms.Select(term => (term.Value, Prepared(term.Unknown)))]), _exact).IsZero;

    /// <summary>The number of terms in the defects of all unknowns, estimated from a few.</summary>
    protected long Entries(IReadOnlyList<Unknown> unknowns, ResidueScalars ring)
    {
        var random = new Random(1);
        var sample = unknowns.Count <= Samples ? unknowns : random.GetItems([.. unknowns], Samples);
        return sample.Sum(unknown => (long)Defect(Prepared(unknown), ring).Terms.Count) * unknowns.Count / sample.Count;
    }

    /// <summary>What is done to an unknown's terms that is not linear, and so must precede any combination.</summary>
    protected virtual Unknown Prepared(Unknown unknown) => unknown;

    protected abstract WordSum<T> Defect<T>(Unknown unknown, Scalars<T> ring)
        where T : struct;
}
