// A cocycle's product over a cycle is a root of unity whose order divides |G|. Distinct such roots stay distinct modulo
// a prime that splits their field, so the products are taken there, where powers do not grow.
// If antiunitary elements twist the cocycle, the product also has a positive factor, and is taken exactly.

namespace MpuExact;

internal static class CycleProducts
{
    /// <summary>The root of unity in a product of powers that is known to be one over a cycle.</summary>
    public static Cyclotomic Product((Cyclotomic Value, BigInteger Exponent)[] powers, TableGroup group) =>
        group.HasOddElements
            ? Product(powers, Exactly(group.Order))
            : Product(powers, ModuloPrime([.. powers.Select(power => power.Value)], group.Order));

    /// <summary>The least common order of a cocycle's products over all the cycles that some cells form.</summary>
    public static int Order(List<(BarBoundary Boundary, Cyclotomic Value)> cells, TableGroup group) =>
        group.HasOddElements
            ? Order(cells, Exactly(group.Order))
            : Order(cells, ModuloPrime([.. cells.Select(cell => cell.Value)], group.Order));

    private static Cyclotomic Product<T>((Cyclotomic Value, BigInteger Exponent)[] powers, Arithmetic<T> numbers) =>
        numbers.Root(
            powers.Aggregate(numbers.Of(1), (product, p) =>
                numbers.TimesPower(product, numbers.Of(p.Value), p.Exponent)
            )
        );

    /// <summary>
    /// Euclid's algorithm cancels the boundaries against each other, and what it cancels completely spans the cycles.
    /// </summary>
    private static int Order<T>(List<(BarBoundary Boundary, Cyclotomic Value)> cells, Arithmetic<T> numbers)
    {
        var byLead = new Dictionary<(int, int), (BarBoundary Boundary, T Product)>();
        int order = 1;
        foreach (var cell in cells)
        {
            var chain = (cell.Boundary, Product: numbers.Of(cell.Value));
            while (!chain.Boundary.IsZero && !byLead.TryAdd(chain.Boundary.Lead, chain))
            {
                var lead = chain.Boundary.Lead;
                var kept = byLead[lead];
                var times = -(chain.Boundary[lead] / kept.Boundary[lead]);
                chain.Boundary.Add(kept.Boundary, times);
                chain.Product = numbers.TimesPower(chain.Product, kept.Product, times);
                if (!chain.Boundary[lead].IsZero)
                {
                    (byLead[lead], chain) = (chain, kept);
                }
            }

            if (chain.Boundary.IsZero)
            {
                order = Integers.Lcm(order, numbers.Root(chain.Product).RootOfUnityOrder!.Value);
            }
        }
        return order;
    }

    private static Arithmetic<Cyclotomic> Exactly(int n) =>
        new(
            value => value,
            (product, factor, exponent) => product * factor.Pow(exponent),
            product => Cyclotomic.E(n, UpToPositive.Turns(product, n))
        );

    private static Arithmetic<ulong> ModuloPrime(HashSet<Cyclotomic> values, int n)
    {
        var field = FieldFor(values, n);
        return new(
            field.Reduce,
            (product, factor, exponent) => TimesPower(field, product, factor, exponent),
            product => Root(field, product, n)
        );
    }

    private static PrimeField FieldFor(HashSet<Cyclotomic> values, int n)
    {
        long conductor = values.Aggregate((long)n, (common, value) => Integers.Lcm(common, value.Conductor));
        bool KeepsUnits(PrimeField field) =>
            values.All(value => field.Reduce(value.Denominator) != 0 && field.Reduce(value) != 0);
        return PrimeField.Splitting(conductor).First(KeepsUnits);
    }

    private static ulong TimesPower(PrimeField field, ulong product, ulong factor, BigInteger exponent) =>
        field.Multiply(product, field.Pow(factor, (ulong)Integers.Mod(exponent, field.Prime - 1)));

    private static Cyclotomic Root(PrimeField field, ulong residue, int n) =>
        Cyclotomic.E(n, field.Log(residue, n) ?? throw new CheckFailure("a product over a cycle is no root of unity"));

    /// <summary>
    /// How numbers are held, how one is multiplied by a power of another, and the root of unity in one.
    /// </summary>
    private sealed record Arithmetic<T>(
        Func<Cyclotomic, T> Of,
        Func<T, T, BigInteger, T> TimesPower,
        Func<T, Cyclotomic> Root
    );
}
