namespace MpuExact;

/// <summary>Expressions with roots that are not cyclotomic, such as <c>1/sqrt((1+sqrt(5))/2)</c>, as floats.</summary>
internal static class RadicalValue
{
    /// <summary>The significant digits that such a value can be trusted to have.</summary>
    public const int Digits = 15;

    private const int BitsKept = 56;

    /// <summary>The value, rounded; or null if anything but such a root is wrong with the text.</summary>
    public static Cyclotomic? Of(string text)
    {
        try
        {
            return Evaluate(Syntax.Parse(text)) is var z && z.Magnitude < float.MaxValue ? Round(z) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>A Gaussian rational that is as near to a float of size 1 as floats are to each other.</summary>
    public static Cyclotomic Round(Complex z)
    {
        static Cyclotomic Part(double x) => (Cyclotomic)new BigInteger(Math.ScaleB(x, BitsKept)) / (1L << BitsKept);
        return Part(z.Real) + Cyclotomic.I * Part(z.Imaginary);
    }

    /// <summary>Whatever has an exact value takes it, so that a negative radicand lies exactly on the cut.</summary>
    private static Complex Evaluate(Syntax tree)
    {
        try
        {
            var exact = NumberEvaluation.Of(tree);
            return exact.IsReal ? exact.ToComplex().Real : exact.ToComplex();
        }
        catch (InputException)
        {
            return tree switch
            {
                Syntax.Application { At.Text: "sqrt" or "Sqrt", Arguments: [var x] } => Complex.Sqrt(Evaluate(x)),
                Syntax.Negation negation => 0 - Evaluate(negation.Operand),
                Syntax.Power power => Complex.Pow(Evaluate(power.Base), Evaluate(power.Exponent)),
                Syntax.Chain chain => chain.Links.Aggregate(Evaluate(chain.First), Continue),
                _ => Complex.NaN,
            };
        }
    }

    private static Complex Continue(Complex left, Syntax.Link link) =>
        link.Operation switch
        {
            Operation.Add => left + Evaluate(link.Operand),
            Operation.Subtract => left - Evaluate(link.Operand),
            Operation.Multiply or Operation.Juxtapose => left * Evaluate(link.Operand),
            Operation.Divide => left / Evaluate(link.Operand),
            _ => Complex.NaN,
        };
}
