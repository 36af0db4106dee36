namespace RepRing.Tests;

[Properties(Arbitrary = [typeof(GroupSampler)])]
public class ThirdCohomologyTests
{
    [Theory]
    [InlineData("Z1")]
    [InlineData("S3", 2, 3)]
    [InlineData("Q8", 8)]
    [InlineData("D4", 2, 2, 4)]
    [InlineData("A4", 2, 3)]
    [InlineData("S4", 2, 3, 4)]
    [InlineData("A5", 2, 3, 5)]
    [InlineData("SL(2,3)", 3, 8)]
    [InlineData("Z4xZ6", 2, 2, 3, 4)]
    [InlineData("(1,2,3,4),(1,3)(2,4)(5,6),()", 2, 2, 4)]
    [InlineData("(1,2,3),(1,2),(1,3),(),(1,2)", 2, 3)]
    public void KnownGroups(string name, params int[] invariants) =>
        Assert.Equal(invariants, FiniteGroup.Parse(name).ThirdCohomology.Invariants);

    [Fact]
    public void AgreesWithHap()
    {
        string[][] rows = [.. Repository.Table("anomalies/h3.tsv")];
        Assert.NotEmpty(rows);
        foreach (string[] row in rows)
        {
            var found = FiniteGroup.Parse(row[1]).ThirdCohomology.Invariants;
            Assert.Equal((row[0], row[2]), (row[0], string.Join(",", found)));
        }
    }

    [Theory]
    [InlineData("Z2xZ4xZ8")]
    [InlineData("Z6xZ2xZ3")]
    [InlineData("(1,2,3,4)(5,6),(1,2,3,4)(7,8,9)")]
    public void TheFormulaForAbelianGroupsAgreesWithTheResolution(string name)
    {
        var group = FiniteGroup.Parse(name);
        Assert.Equal(new ResolvedHomology(group, _ => 1).Orders, group.ThirdCohomology.Invariants);
    }

    [Fact]
    public void LargeAbelianGroupsHaveClassesToo()
    {
        var cohomology = FiniteGroup.Parse("Z8xZ64xZ12").ThirdCohomology;
        var chosen = cohomology.FromCoordinates([.. cohomology.Invariants.Select((n, i) => n - 1 - i)]);
        Assert.Equal(chosen, chosen.Cocycle.Class);
        Assert.Equal(cohomology.Invariants, ThirdCohomologyGroup.InvariantsOfAbelian(8, 64, 12));
        Assert.Equal(20 + 190 + 1140, ThirdCohomologyGroup.InvariantsOfAbelian([.. Enumerable.Repeat(2, 20)]).Count);
    }

    [Property(MaxTest = 20)]
    public void CyclesHaveNoBoundary(GroupSampler s)
    {
        foreach (var cycle in s.Group.ThirdCohomology.Cycles)
        {
            var boundary = new Dictionary<(int, int), BigInteger>();
            void Add(int g, int h, BigInteger times) => boundary[(g, h)] = boundary.GetValueOrDefault((g, h)) + times;
            foreach (var (g, h, k, times) in cycle)
            {
                Add(h, k, times);
                Add(s.Group.Multiply(g, h), k, -times);
                Add(g, s.Group.Multiply(h, k), times);
                Add(g, h, -times);
            }
            Assert.All(boundary.Values, times => Assert.True(times.IsZero));
        }
    }

    [Property(MaxTest = 20)]
    public void TheCocycleOfAClassObeysTheIdentityAndHasThatClass(GroupSampler s)
    {
        var chosen = AnyClass(s);
        var disguised = chosen.Cocycle * ThreeCocycle.Coboundary(s.Group, (_, _) => s.NonzeroScalar());
        for (int trial = 0; trial < 30; trial++)
        {
            var at = (s.Element(), s.Element(), s.Element(), s.Element());
            Assert.True(Holds(s.Group, (g, h, k) => disguised[g, h, k], at));
        }

        Assert.Equal(chosen, disguised.Class);
        Assert.Equal(-chosen, disguised.Inverse().Class);
        Assert.Equal(chosen, ThreeCocycle.FromValues(s.Group, (g, h, k) => chosen.Cocycle[g, h, k]).Class);
    }

    [Property(MaxTest = 20)]
    public void TheCocycleOfASumIsTheProduct(GroupSampler s)
    {
        var (first, second) = (AnyClass(s), AnyClass(s));
        var (g, h, k) = (s.Element(), s.Element(), s.Element());
        Assert.Equal(first.Cocycle[g, h, k] * second.Cocycle[g, h, k], (first + second).Cocycle[g, h, k]);
        Assert.All([first.Cocycle[0, h, k], first.Cocycle[g, 0, k], first.Cocycle[g, h, 0]], v => Assert.Equal(1, v));
    }

    [Property(MaxTest = 20)]
    public void OneWrongValueIsRefusedWithAQuadrupleThatFails(GroupSampler s)
    {
        var (cocycle, place) = (AnyClass(s).Cocycle, (s.Element(), s.Element(), s.Element()));
        Cyclotomic Corrupted(int g, int h, int k) => (g, h, k) == place ? 2 * cocycle[g, h, k] : cocycle[g, h, k];
        var error = Assert.Throws<ThreeCocycleException>(() => ThreeCocycle.FromValues(s.Group, Corrupted));
        Assert.False(Holds(s.Group, Corrupted, error.Quadruple));
    }

    [Property(MaxTest = 20)]
    public void RestrictionToACyclicSubgroupHasTheOrderOfTheCyclicInvariant(GroupSampler s)
    {
        var (chosen, g) = (AnyClass(s), s.Element());
        var invariant = chosen.CyclicInvariant(g);
        Assert.Equal(invariant.RootOfUnityOrder, chosen.Restrict(s.Group.Subgroup(g)).Order);
        Assert.Equal(invariant, chosen.CyclicInvariant(s.Group.Conjugate(g, s.Element())));
    }

    [Property(MaxTest = 20)]
    public void ASubgroupIsTrivialExactlyWhenAConjugateLiesInAMaximalOne(GroupSampler s)
    {
        var chosen = AnyClass(s);
        var maximal = chosen.MaximalTrivialSubgroups();
        bool Inside(Subgroup small, Subgroup large) =>
            Enumerable
                .Range(0, s.Group.Order)
                .Any(k => small.Elements.All(g => large.Elements.Contains(s.Group.Conjugate(g, k))));

        var subgroup = s.Group.Subgroup(s.Element(), s.Pick(0, s.Element()));
        Assert.Equal(chosen.Restrict(subgroup).IsTrivial, maximal.Any(large => Inside(subgroup, large)));
        Assert.All(maximal, one => Assert.Single(maximal, other => Inside(one, other)));
    }

    [Fact]
    public void BadArgumentsAreRefused()
    {
        var group = FiniteGroup.Parse("Z2");
        var other = FiniteGroup.Parse("Z2");
        Assert.Throws<ArgumentException>(() => ThreeCocycle.FromValues(group, (g, _, _) => g));
        Assert.Throws<ArgumentException>(() => group.ThirdCohomology.ClassOf((_, _, _) => 3));
        Assert.Throws<ArgumentException>(() => group.ThirdCohomology.FromCoordinates(1, 1));
        Assert.Throws<ArgumentException>(() => group.ThirdCohomology.Trivial.Restrict(other.Subgroup(1)));
        using var limit = ThirdCohomologyLimits.ResolutionSteps.Override(100);
        Assert.Throws<LimitExceededException>(() => FiniteGroup.Parse("S4").ThirdCohomology);
    }

    private static ThirdCohomologyClass AnyClass(GroupSampler s)
    {
        var cohomology = s.Group.ThirdCohomology;
        return cohomology.FromCoordinates([.. cohomology.Invariants.Select(n => s.Between(0, n - 1))]);
    }

    private static bool Holds(FiniteGroup group, Func<int, int, int, Cyclotomic> omega, (int, int, int, int) at)
    {
        var (g, h, k, l) = at;
        return omega(g, h, k) * omega(g, group.Multiply(h, k), l) * omega(h, k, l)
            == omega(group.Multiply(g, h), k, l) * omega(g, h, group.Multiply(k, l));
    }
}
