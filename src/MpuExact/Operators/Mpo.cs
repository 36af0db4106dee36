using static MpuExact.Leg;

namespace MpuExact;

/// <summary>
/// A matrix-product operator: a D×D matrix A[o,i] for each output o and input i of a site, whose row is the left bond.
/// On a ring of L ≥ 1 sites, ⟨o₁…o_L|A|i₁…i_L⟩ = Tr A[o₁,i₁]…A[o_L,i_L].
/// </summary>
/// <remarks>
/// Immutable and thread-safe. It need not be unitary, or square: a state is an operator with one input. A pair (o, i)
/// is called a letter, and A[w] is the product of the matrices along a word w. Two operators are equal when they are
/// equal on every ring, whatever their tensors.
/// </remarks>
public sealed partial class Mpo
{
    private Letters? _letters;

    /// <summary>From a tensor with the legs out, in, left and right.</summary>
    internal Mpo(Tensor<Cyclotomic> tensor)
    {
        Named = tensor.Ordered(Out, In, Left, Right);
        (OutputDimension, InputDimension, BondDimension) = (Named.SizeOf(Out), Named.SizeOf(In), Named.SizeOf(Left));
    }

    /// <summary>The dimension of a site after the operator.</summary>
    public int OutputDimension { get; }

    /// <summary>The dimension of a site before the operator. It is 1 for a state.</summary>
    public int InputDimension { get; }

    /// <summary>The bond dimension D.</summary>
    public int BondDimension { get; }

    /// <summary>Whether the operator is zero on every ring.</summary>
    public bool IsZero => Trim().Named.IsZero;

    /// <summary>The nonzero entries, in lexicographic order.</summary>
    public IEnumerable<(int Out, int In, int Left, int Right, Cyclotomic Value)> Entries =>
        Named.Entries.Select(e =>
            ((int)e.Indices[0], (int)e.Indices[1], (int)e.Indices[2], (int)e.Indices[3], e.Value)
        );

    /// <summary>The tensor with the legs out, in, left and right.</summary>
    internal Tensor<Cyclotomic> Named { get; }

    /// <summary>The nonzero matrices.</summary>
    internal Letters Letters => _letters ??= new(this);

    /// <summary>The matrix A[o,i].</summary>
    public Matrix this[int output, int input]
    {
        get
        {
            if ((uint)output >= OutputDimension || (uint)input >= InputDimension)
            {
                string outside = $"({output}, {input}) is outside a site of dimension {Site}.";
                throw new ArgumentOutOfRangeException(nameof(output), outside);
            }

            return Letters[new(output, input)];
        }
    }

    private string Site =>
        OutputDimension == InputDimension ? $"{OutputDimension}" : $"{OutputDimension}×{InputDimension}";

    /// <summary>The operator with these entries, indexed from 0. Entries at one position add up.</summary>
    public static Mpo FromEntries(
        long outputs,
        long inputs,
        long bond,
        IEnumerable<(int Out, int In, int Left, int Right, Cyclotomic Value)> entries
    )
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(outputs, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(inputs, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(bond, 1);
        MpuLimits.Physical.Check(Math.Max(outputs, inputs));
        MpuLimits.Bond.Check(bond);
        var shape = new Shape((Out, outputs), (In, inputs), (Left, bond), (Right, bond));
        return new(Tensor.FromEntries(shape, entries.Select(Checked)));

        (int[], Cyclotomic) Checked((int Out, int In, int Left, int Right, Cyclotomic Value) e)
        {
            if ((uint)e.Out >= outputs || (uint)e.In >= inputs || (uint)e.Left >= bond || (uint)e.Right >= bond)
            {
                string outside = $"[{e.Out}, {e.In}, {e.Left}, {e.Right}] is outside the tensor.";
                throw new ArgumentOutOfRangeException(nameof(entries), outside);
            }

            return ([e.Out, e.In, e.Left, e.Right], e.Value);
        }
    }

    /// <summary>The operator, of bond dimension 1, that applies one matrix to every site.</summary>
    public static Mpo OnSite(Matrix matrix) =>
        FromEntries(matrix.Rows, matrix.Columns, 1, matrix.Entries.Select(e => (e.Row, e.Column, 0, 0, e.Value)));

    /// <summary>The identity on sites of a dimension.</summary>
    public static Mpo Identity(int dimension) => OnSite(Matrix.Identity(dimension));

    /// <summary>The shift that moves every site to the right, or for a negative distance to the left.</summary>
    public static Mpo Shift(int dimension, int distance = 1)
    {
        MpuLimits.TensorEntries.Check((long)dimension * dimension);
        var entries =
            from output in Enumerable.Range(0, dimension)
            from input in Enumerable.Range(0, dimension)
            select (output, input, output, input, Cyclotomic.One);
        var right = FromEntries(dimension, dimension, dimension, entries);
        return (distance > 0 ? right : right.Mirror()).Pow(Math.Abs((long)distance));
    }

    /// <summary>The tensor without the bond states that lead into no ring, or out of none.</summary>
    public Mpo Trim() => Trimming.Run(this).Trimmed;

    /// <summary>The tensor G·A[o,i]·G⁻¹, which is the same operator.</summary>
    public Mpo InGauge(Matrix gauge) =>
        gauge.Rows == BondDimension && gauge.Columns == BondDimension
            ? Compressed(gauge, gauge.Inverse())
            : throw new ArgumentException($"The gauge must be {BondDimension}×{BondDimension}.", nameof(gauge));

    /// <summary>The operator on a ring of <paramref name="sites"/> ≥ 1 sites.</summary>
    public Matrix OnRing(int sites)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(sites, 1);
        ArithmeticLimits.Dimension.Check(Powers.Capped(Math.Max(OutputDimension, InputDimension), sites));
        if (sites == 1)
        {
            return Named.Trace(Left, Right).ToMatrix(Out, In);
        }

        // Closing both bonds between two halves never forms the open block of all the sites.
        var (first, second) = (Blocked((sites + 1) / 2), Blocked(sites / 2));
        ArithmeticLimits.Entries.Check(MostEntriesOfRing(first, second));
        var closing = second.Named.Prime(Out, In).Exchange(Left, Right);
        return (first.Named * closing).ToMatrix([Out, Out.Prime], [In, In.Prime]);
    }

    /// <summary>The tensor left·A[o,i]·right.</summary>
    internal Mpo Compressed(Matrix left, Matrix right) => new(Named.Times(right).After(left));

    /// <summary>Whether map·other[o,i] = weight·this[o,i]·map for every letter.</summary>
    internal bool IsIntertwinedBy(Matrix map, Mpo other, Cyclotomic weight) =>
        other.Named.After(map).SameAs(Named.Times(weight * map));

    /// <exception cref="ArgumentException">The sites differ.</exception>
    internal void RequireSameSite(Mpo other)
    {
        if ((OutputDimension, InputDimension) != (other.OutputDimension, other.InputDimension))
        {
            throw new ArgumentException($"the operators have sites of dimensions {Site} and {other.Site}");
        }
    }

    /// <summary>
    /// An entry of a ring of two sites needs a nonzero letter on each, and two entries whose bonds fit.
    /// </summary>
    private static long MostEntriesOfRing(Mpo first, Mpo second)
    {
        static long NonzeroLetters(Mpo site) => site.Entries.DistinctBy(entry => (entry.Out, entry.In)).LongCount();
        var closing = second.Entries.CountBy(entry => (entry.Right, entry.Left)).ToDictionary();
        long fitting = first.Entries.Sum(entry => (long)closing.GetValueOrDefault((entry.Left, entry.Right)));
        return Math.Min(NonzeroLetters(first) * NonzeroLetters(second), fitting);
    }
}
