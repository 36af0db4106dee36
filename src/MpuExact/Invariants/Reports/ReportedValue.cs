namespace MpuExact;

/// <summary>A number in a report: an exact one, or an estimate that prints with the digits that are known.</summary>
public abstract class ReportedValue
{
    private protected ReportedValue() { }

    /// <summary>The number if it is exact, and otherwise null.</summary>
    public virtual Cyclotomic? Exact => null;

    /// <summary>Whether it is 1, or for an estimate whether it cannot be told from 1.</summary>
    internal abstract bool IsOne { get; }

    internal static ReportedValue? Of(Cyclotomic? value) => value is { } exact ? new ExactValue(exact) : null;

    internal abstract JsonNode? ToJson();

    private sealed class ExactValue(Cyclotomic value) : ReportedValue
    {
        public override Cyclotomic? Exact => value;

        internal override bool IsOne => value == 1;

        public override string ToString() => value.ToString();

        internal override JsonNode ToJson() => ToString();
    }
}

/// <summary>The SPIs of one conjugacy class in a report. They are undefined, and null, where χ vanishes.</summary>
public sealed class ReportedClass
{
    internal ReportedClass(ConjugacyClass c, Cyclotomic character, ReportedValue? exp2Spi, ReportedValue? refinedSpi) =>
        (Class, Character, Exp2Spi, RefinedSpi) = (c, character, exp2Spi, refinedSpi);

    /// <summary>The conjugacy class of g.</summary>
    public ConjugacyClass Class { get; }

    /// <summary>χ_g, which is always exact.</summary>
    public Cyclotomic Character { get; }

    /// <summary>As <see cref="ClassInvariants.Exp2Spi"/>.</summary>
    public ReportedValue? Exp2Spi { get; }

    /// <summary>As <see cref="ClassInvariants.RefinedSpi"/>.</summary>
    public ReportedValue? RefinedSpi { get; }
}
