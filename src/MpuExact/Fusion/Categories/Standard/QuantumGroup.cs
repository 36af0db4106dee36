// SU(2) at level k. An object is twice a spin, from 0 to k, and [n] = (qⁿ − q⁻ⁿ)/(q − q⁻¹) for q = exp(iπ·j/(k + 2)).
// The symbols are Racah's sum of q-factorials, in the gauge that moves every square root from the row to the column:
//
//   F(a,b,c,d)[e,f] = (−1)^((a+b+c+d)/2)·[f+1]·Δ(b,c,f)·Δ(a,f,d)·Σ_z (−1)^z·[z+1]! / (Π [z − t]!·Π [s − z]!),
//
// with t the half sums of the four triangles, s those of the three quadrilaterals, and
// Δ(a,b,c) = [t−a]!·[t−b]!·[t−c]!/[t+1]!. So they lie in the real field of q.

namespace MpuExact;

/// <param name="Level">The level k.</param>
/// <param name="Power">The j in q, which is prime to k + 2. It is 1 for the table that is usually meant.</param>
/// <param name="IntegerSpins">Whether only the integer spins are taken, as in PSU(2).</param>
internal sealed record QuantumGroup(int Level, int Power, bool IntegerSpins)
{
    public string Name => $"{(IntegerSpins ? "P" : "")}SU(2)_{Level}{(Power == 1 ? "" : $"[{Power}]")}";

    private int Step => IntegerSpins ? 2 : 1;

    private IEnumerable<int> Labels => Enumerable.Range(0, Level / Step + 1).Select(i => i * Step);

    public FusionRing Ring()
    {
        CategoryLimits.Objects.Check((long)Level / Step + 1);
        string[] names = [.. Labels.Select(n => n == 0 ? "1" : $"j{n}")];
        return FusionRing.Trusted(names, (a, b, c) => IsTriangle(a * Step, b * Step, c * Step) ? 1 : 0);
    }

    /// <summary>The loop of each object, without building the table.</summary>
    public IEnumerable<Cyclotomic> Loops() => Labels.Select(n => SignOf(n) / Number(n + 1));

    public FusionTable Table()
    {
        var ring = Ring();
        ring.RequireFewSymbols();
        List<Cyclotomic> factorial = [1];
        for (int n = 1; n <= Level + 1; n++)
        {
            factorial.Add(factorial[^1] * Number(n));
        }

        var inverse = factorial.ConvertAll(value => value.Inverse());
        Cyclotomic Triangle(FusionVertex vertex)
        {
            var (a, b, c) = (vertex.Left * Step, vertex.Right * Step, vertex.Product * Step);
            int t = (a + b + c) / 2;
            return factorial[t - a] * factorial[t - b] * factorial[t - c] * inverse[t + 1];
        }

        Cyclotomic[] triangle = [.. ring.Vertices.Select(Triangle)];
        Cyclotomic[] size = [.. Labels.Select(n => Number(n + 1))];
        var sums = new Dictionary<string, Cyclotomic>();
        Cyclotomic Value(int a, int b, int c, int d, int e, int f)
        {
            int Half(params ReadOnlySpan<int> sides) => sides.ToArray().Sum() * Step / 2;
            int[] triangles = [Half(a, b, e), Half(e, c, d), Half(b, c, f), Half(a, f, d)];
            int[] quadrilaterals = [Half(a, b, c, d), Half(a, c, e, f), Half(b, d, e, f)];

            // The sum has the symmetries of a tetrahedron, and more.
            string key = string.Join(' ', triangles.Order().Concat(quadrilaterals.Order()));
            if (!sums.TryGetValue(key, out var sum))
            {
                sums[key] = sum = RacahSum(triangles, quadrilaterals, factorial, inverse);
            }

            var ofColumn = size[f] * triangle[ring.Vertex(b, c, f)] * triangle[ring.Vertex(a, f, d)];
            return SignOf(quadrilaterals[0]) * ofColumn * sum;
        }

        return FusionTable.WithoutMultiplicities(ring, Value);
    }

    private static Cyclotomic SignOf(int n) => n % 2 == 0 ? 1 : -1;

    /// <summary>The sum stops at z = k, since [k + 2] is 0.</summary>
    private Cyclotomic RacahSum(
        int[] triangles,
        int[] quadrilaterals,
        List<Cyclotomic> factorial,
        List<Cyclotomic> inverse
    )
    {
        var sum = Cyclotomic.Zero;
        for (int z = triangles.Max(); z <= Math.Min(Level, quadrilaterals.Min()); z++)
        {
            var below = triangles.Select(t => inverse[z - t]).Concat(quadrilaterals.Select(s => inverse[s - z]));
            sum += below.Aggregate(SignOf(z) * factorial[z + 1], (x, y) => x * y);
        }

        return sum;
    }

    private Cyclotomic Number(int n) =>
        Cyclotomic.Sum(
            Enumerable.Range(0, n).Select(i => Cyclotomic.E(2 * (Level + 2), (long)Power * (n - 1 - 2 * i)))
        );

    private bool IsTriangle(int a, int b, int c) =>
        (a + b + c) % 2 == 0 && Math.Abs(a - b) <= c && c <= Math.Min(a + b, 2 * Level - a - b);
}
