namespace RepRing;

/// <summary>Vectors of residues below a modulus of at most 2³¹.</summary>
internal static class ResidueVectors
{
    /// <summary>Adds a vector, or its negative, to a sum.</summary>
    public static void Add(Span<uint> sum, ReadOnlySpan<uint> term, bool negated, uint modulus)
    {
        // If a total is already below the modulus, subtracting that wraps round to something larger.
        var (moduli, lanes) = (new Vector<uint>(modulus), Vector<uint>.Count);
        int i = 0;
        for (; i + lanes <= sum.Length; i += lanes)
        {
            var part = new Vector<uint>(term[i..]);
            var total = new Vector<uint>(sum[i..]) + (negated ? moduli - part : part);
            Vector.Min(total, total - moduli).CopyTo(sum[i..]);
        }

        for (; i < sum.Length; i++)
        {
            uint total = sum[i] + (negated ? modulus - term[i] : term[i]);
            sum[i] = Math.Min(total, total - modulus);
        }
    }
}
