// The F-symbols from their definition. For each row e of F(a,b,c,d), the difference
//
//   P(e,c→d)·(P(a,b→e)⊗1) − Σ_f F[e,f]·P(a,f→d)·(1⊗P(b,c→f))
//
// intertwines the simple block d with the three layers, up to what long words annihilate. So it vanishes on all long
// words if its first row vanishes after one word that keeps the first row of d alive. Each step of trimming adds one
// letter to the length that this takes.

using static MpuExact.Checker;
using static MpuExact.Leg;

namespace MpuExact;

internal sealed class SymbolCheck
{
    private static readonly Leg Top = new("top");
    private static readonly Leg Middle = new("middle");
    private static readonly Leg Bottom = new("bottom");
    private static readonly Leg Two = new("two");
    private static readonly Leg All = new("all");

    private readonly FusionRecord _record;
    private readonly Dictionary<(int A, int B), List<Vertex>> _vertices = [];
    private readonly int _longestWord;

    /// <param name="record">A record whose rules have been checked.</param>
    /// <param name="fusionTensors">For each rule, its fusion tensors one below another.</param>
    public SymbolCheck(FusionRecord record, Matrix?[] fusionTensors)
    {
        _record = record;
        _longestWord =
            2 * record.Rules.SelectMany(sum => sum).Max(step => step.ColumnSpaces.Count + step.RowSpaces.Count);
        foreach (var (place, stacked) in fusionTensors.Index())
        {
            var (a, b) = Math.DivRem(place, record.Objects.Count);
            Require(stacked is not null, $"{NameOf(a)}·{NameOf(b)} has no fusion tensors, and so there are no symbols");
            var vertices = _vertices[(a, b)] = [];
            int row = 0;
            foreach (var (c, shift, weight) in record.Rules[place][0].Copies)
            {
                Require(shift == 0, "the rules translate, and so there are no symbols");
                var p = stacked!.SelectRows([.. Enumerable.Range(row, Bond(c))]);
                var tensor = p.WithLegs((All, Bond(c)), (Left, Bond(a)), (Right, Bond(b)));
                vertices.Add(new(c, vertices.Count(vertex => vertex.Object == c), weight, tensor));
                row += Bond(c);
            }
        }
    }

    public void Run()
    {
        var symbols = _record.Symbols!.ToLookup(s => (s.A, s.B, s.C, s.D, s.E));
        int used = 0;
        foreach (
            var ((a, b), c) in _vertices.Keys.SelectMany(
                _ => Enumerable.Range(0, _record.Objects.Count),
                (pair, c) => (pair, c)
            )
        )
        {
            var columns = Trees((b, c), (Middle, Bottom), f => (a, f), (Top, Two))
                .ToDictionary(tree => (tree.Total, tree.Channel));
            foreach (var row in Trees((a, b), (Top, Middle), e => (e, c), (Two, Bottom)))
            {
                string name = $"F({NameOf(a)},{NameOf(b)},{NameOf(c)},{NameOf(row.Total)})";
                var difference = row.FirstRow;
                foreach (var symbol in symbols[(a, b, c, row.Total, row.Channel)])
                {
                    bool fits =
                        columns.TryGetValue((row.Total, symbol.F), out var column) && column.Weight == row.Weight;
                    Require(fits, $"a symbol of {name} fits no rule");
                    difference += -symbol.Value * column!.FirstRow;
                    used++;
                }

                Require(
                    DiesOnAWord(difference, [a, b, c], row.Total),
                    $"{name} is wrong in the row of {NameOf(row.Channel.Via)}"
                );
            }
        }

        int distinct = _record.Symbols!.DistinctBy(symbol => symbol with { Value = 0 }).Count();
        Require(used == _record.Symbols!.Count && used == distinct, "a symbol is repeated, or fits no rule");
    }

    private static Tensor<Cyclotomic> State(Leg leg, int size, long index) =>
        Tensor.FromEntries(new((leg, size)), [([(int)index], 1)]);

    private string NameOf(int a) => _record.Objects[a].Name;

    private int Bond(int a) => _record.Objects[a].Tensor.BondDimension;

    /// <summary>The ways to fuse a pair on two legs, and then what comes out with the third object.</summary>
    private IEnumerable<Tree> Trees(
        (int, int) pair,
        (Leg, Leg) legs,
        Func<int, (int, int)> next,
        (Leg, Leg) nextLegs
    ) =>
        from inner in _vertices[pair]
        from outer in _vertices[next(inner.Object)]
        let first = State(All, Bond(outer.Object), 0)
            * outer.Tensor.Rename((Left, nextLegs.Item1), (Right, nextLegs.Item2))
        select new Tree(
            outer.Object,
            new(inner.Object, inner.Copy, outer.Copy),
            inner.Weight * outer.Weight,
            first * inner.Tensor.Rename((All, Two), (Left, legs.Item1), (Right, legs.Item2))
        );

    private bool DiesOnAWord(Tensor<Cyclotomic> vector, int[] layers, int total)
    {
        var whole = _record.Objects[total].Tensor;
        var row = State(Left, whole.BondDimension, 0);
        for (int length = 0; length < _longestWord && !vector.IsZero; length++)
        {
            var continued = (row * whole.Named).Ordered(Out, In, Right);
            long[] letter = continued.Entries.First().Indices;
            var output = State(Out, whole.PhysicalDimension, letter[0]);
            var input = State(In, whole.PhysicalDimension, letter[1]);

            // Each layer takes the site's leg from above as its output, and hands its input down.
            vector *= output;
            foreach (var (bond, layer) in new[] { Top, Middle, Bottom }.Zip(layers))
            {
                vector = (vector.Rename(bond, Left) * _record.Objects[layer].Tensor.Named).Rename(
                    (Right, bond),
                    (In, Out)
                );
            }

            vector = vector.Rename(Out, In) * input;
            row = (continued * output * input).Rename(Right, Left);
        }

        return vector.IsZero;
    }

    /// <summary>One copy of an object in a product. Its fusion tensor has the legs all, left and right.</summary>
    private sealed record Vertex(int Object, int Copy, Cyclotomic Weight, Tensor<Cyclotomic> Tensor);

    private sealed record Tree(int Total, FusionChannel Channel, Cyclotomic Weight, Tensor<Cyclotomic> FirstRow);
}
