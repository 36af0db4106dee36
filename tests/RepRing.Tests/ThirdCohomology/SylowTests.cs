namespace RepRing.Tests;

[Properties(Arbitrary = [typeof(GroupSampler)])]
public class SylowTests
{
    [Fact]
    public void LargeGroupsAgreeWithHap()
    {
        string[][] rows = [.. Repository.Table("anomalies/h3-large.tsv")];
        Assert.NotEmpty(rows);
        foreach (string[] row in rows)
        {
            var found = FiniteGroup.Parse(row[1]).ThirdCohomology.Invariants;
            Assert.Equal((row[0], row[2]), (row[0], string.Join(",", found)));
        }
    }

    [Property(MaxTest = 20)]
    public void TheStableElementsAreThoseOfTheWholeGroup(GroupSampler s) =>
        AssertIsHomology(new(s.Element()), s.Group, _ => 1);

    [Theory]
    [InlineData("S3", 1)]
    [InlineData("S4", 0, 1)]
    [InlineData("D6", 0)]
    [InlineData("Z6", 0)]
    [InlineData("Dic3", 1)]
    [InlineData("Z3xS3xZ2", 3)]
    public void SoTheyAreWithAntiunitaryElements(string name, params int[] odd)
    {
        var group = FiniteGroup.Parse(name);
        var graded = new GradedGroup(group, odd);
        AssertIsHomology(new Random(1), group, g => graded.IsOdd(g) ? -1 : 1);
    }

    [Fact]
    public void AClassOfM11HasACocycle()
    {
        var group = FiniteGroup.Parse("M11");
        var chosen = group.ThirdCohomology.FromCoordinates(3);
        Assert.Equal(chosen, chosen.Cocycle.Class);

        // H₃ of an involution injects into that of the quaternion subgroup Q8, which maps onto that of M11.
        int involution = group.Classes.First(c => c.Order == 2).Representative;
        Assert.Equal(-1, chosen.CyclicInvariant(involution));
    }

    [Theory]
    [InlineData("A6")]
    [InlineData("S3xZ3xA4")]
    [InlineData("Z4xS4")]
    [InlineData("(1,2,3,4),(1,5,9)(2,6,10)(3,7,11)(4,8,12)")]
    public void TheStableMultiplierIsThatOfThePresentation(string name)
    {
        var group = FiniteGroup.Parse(name);
        Assert.Equal(SchurMultiplier.Of(group).Select(factor => factor.Order), StableMultiplier.Of(group));
    }

    [Theory]
    [InlineData("Q8xZ4")]
    [InlineData("S3xS3xZ6")]
    [InlineData("D4xA4")]
    [InlineData("Z2xQ8xD4")]
    public void TheFormulaForProductsAgreesWithTheListedGroup(string name) =>
        Assert.Equal(FiniteGroup.Parse(name).ThirdCohomology.Invariants, GroupName.Parse(name)!.ThirdCohomology());

    /// <summary>The orders are right, the cocycles obey the identity, and they are dual to the cycles.</summary>
    private static void AssertIsHomology(Random random, FiniteGroup group, Func<int, int> sign)
    {
        var homology = new SylowHomology(group, sign);
        Assert.Equal(new ResolvedHomology(group, sign).Orders, homology.Orders);

        int modulus = homology.Orders.Aggregate(1, Integers.Lcm);
        long[] weights = [.. homology.Orders.Select(order => (long)modulus / order * random.Next(order))];
        var omega = homology.Cocycle(weights, modulus);
        long Over(BarTerm[] cycle) =>
            Integers.Mod(cycle.Sum(term => (long)term.Coefficient * omega(term.G, term.H, term.K)), modulus);
        Assert.Equal(weights, homology.Cycles().Select(Over));

        for (int trial = 0; trial < 30; trial++)
        {
            int Element() => random.Next(group.Order);
            var (g, h, k, l) = (Element(), Element(), Element(), Element());
            long left = omega(g, h, k) + omega(g, group.Multiply(h, k), l) + sign(g) * omega(h, k, l);
            long right = omega(group.Multiply(g, h), k, l) + omega(g, h, group.Multiply(k, l));
            Assert.Equal(0, (left - right) % modulus);
        }
    }
}
