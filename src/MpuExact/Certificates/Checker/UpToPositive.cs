namespace MpuExact;

/// <summary>Numbers up to a positive factor, which is all that is left of a cocycle that conjugation twists.</summary>
internal static class UpToPositive
{
    public static bool IsPositive(Cyclotomic value) => value == value.Conjugate() && value.Sign() > 0;

    /// <summary>The k for which a number is a positive multiple of E(n)ᵏ.</summary>
    public static int Turns(Cyclotomic value, int n)
    {
        const string Otherwise = "a product over a cycle is no positive multiple of a root of unity";

        // Its square over its squared modulus is E(n)²ᵏ, which leaves two choices.
        var (order, exponent) = (value / value.Conjugate()).AsRootOfUnity() ?? throw new CheckFailure(Otherwise);
        bool Fits(int k) => 2L * k % n * order == (long)exponent * n && IsPositive(value / Cyclotomic.E(n, k));
        int turns = Enumerable.Range(0, n).FirstOrDefault(Fits, -1);
        Checker.Require(turns >= 0, Otherwise);
        return turns;
    }
}
