namespace RepRing.Tests;

/// <summary>Inputs at the edge of each bound under which a residue is read as an integer.</summary>
public class BoundTests
{
    [Fact]
    public void AMultiplicityJustPastHalfThePrimeIsNotReadOffItsResidue()
    {
        var table = FiniteGroup.Parse("Z2").CharacterTable;
        BigInteger multiplicity = table.Group.Field.Prime / 2 + 1;
        Assert.Equal(multiplicity * table[0], table.Decompose([multiplicity, multiplicity]));
    }

    [Fact]
    public void ANormPastThePrimeRulesOutNoDivisor()
    {
        // On the sixteen generators of Z17, a character of dimension 19 can have a norm past the prime.
        var table = FiniteGroup.Parse("Z17").CharacterTable;
        const int Dimension = 19;
        var masks = new DivisorMasks(new(Symmetries.Of(table.Group), table, Dimension, Dimension, null));
        var units = Enumerable.Range(0, table.Count).Select(_ => 1UL).ToArray();
        var rho = Enumerable.Range(0, table.Count).Select(_ => (ulong)Dimension).ToArray();

        // The norm 19¹⁶ has the prime 19 alone, so no other prime of a mask may be claimed for it.
        ulong nineteen = masks.Of([.. units[..^1], Dimension], isLinear: true);
        Assert.Equal(masks.Of(units, isLinear: true), masks.Of(rho, isLinear: true) & ~nineteen);
    }

    [Fact]
    public void TheLargestSearchStaysFarBelowThePrime()
    {
        // A search compares multiplicities up to d², and sums them in 32 bits.
        var largest = BigInteger.Pow(GroupLimits.SearchDimension.Maximum, 2);
        Assert.True(2 * largest < uint.MaxValue);
        Assert.True(2 * largest * GroupLimits.Order.Maximum < FiniteGroup.Parse("Z2").Field.Prime);
    }
}
