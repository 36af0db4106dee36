// The tensor of a matrix-product operator in floating point: a dense matrix U[o,i], called a letter, for each output o
// and input i. Its row is the left bond, so that ⟨o₁…o_L|U|i₁…i_L⟩ = Tr U[o₁,i₁]…U[o_L,i_L]. A state has one input.
//
// Each operation is written as its formula for one letter of the result.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <summary>An entry U[o,i] at a left and a right bond state.</summary>
internal readonly record struct FloatEntry(int Out, int In, int Left, int Right, Complex Value);

internal sealed class FloatTensor
{
    /// <summary>What a letter costs beside its entries, counted in entries.</summary>
    private const int LetterOverhead = 8;

    private readonly FloatMatrix[][] _letters;

    /// <summary>The tensor with the letter <c>letter(o, i)</c>. All letters have one size.</summary>
    public FloatTensor(int outputs, int inputs, Func<int, int, FloatMatrix> letter)
    {
        (Outputs, Inputs) = (outputs, inputs);
        _letters = [.. Range(outputs).Select(o => Range(inputs).Select(i => letter(o, i)).ToArray())];
        Letters = [.. _letters.SelectMany(row => row)];
    }

    public int Outputs { get; }

    /// <summary>The dimension d of a site for an operator, and 1 for a state.</summary>
    public int Inputs { get; }

    public int Left => this[0, 0].RowCount;

    public int Right => this[0, 0].ColumnCount;

    /// <summary>All letters, with the output the more significant.</summary>
    public IReadOnlyList<FloatMatrix> Letters { get; }

    /// <summary>The entries that are not zero.</summary>
    public IEnumerable<FloatEntry> Entries =>
        from o in Range(Outputs)
        from i in Range(Inputs)
        from entry in this[o, i].EnumerateIndexed()
        where entry.Item3 != 0
        select new FloatEntry(o, i, Left: entry.Item1, Right: entry.Item2, Value: entry.Item3);

    public FloatMatrix this[int output, int input] => _letters[output][input];

    public static FloatTensor operator +(FloatTensor u, FloatTensor v) =>
        new(u.Outputs, u.Inputs, (o, i) => u[o, i] + v[o, i]);

    public static FloatTensor operator -(FloatTensor u, FloatTensor v) =>
        new(u.Outputs, u.Inputs, (o, i) => u[o, i] - v[o, i]);

    public static FloatTensor operator *(FloatMatrix onBond, FloatTensor u) => u.Map(letter => onBond * letter);

    public static FloatTensor operator *(FloatTensor u, FloatMatrix onBond) => u.Map(letter => letter * onBond);

    public static FloatTensor operator /(FloatTensor u, Complex divisor) => u.Map(letter => letter.Over(divisor));

    /// <summary>Whether a tensor of this size is within the limit.</summary>
    public static bool HasRoom(BigInteger letters, int left, int right) =>
        Room(letters, left, right) <= ArrayLimits.Entries.Value;

    public static FloatTensor FromEntries((int Out, int In, int Left, int Right) size, IEnumerable<FloatEntry> entries)
    {
        ArrayLimits.Entries.Check(Room((long)size.Out * size.In, size.Left, size.Right));
        var tensor = new FloatTensor(size.Out, size.In, (_, _) => Zero(size.Left, size.Right));
        foreach (var entry in entries)
        {
            tensor[entry.Out, entry.In][entry.Left, entry.Right] = entry.Value;
        }

        return tensor;
    }

    public static FloatTensor Of(MpuTensor exact)
    {
        var (d, bond) = (exact.PhysicalDimension, exact.BondDimension);
        var entries = exact.Entries.Select(e => new FloatEntry(e.Out, e.In, e.Left, e.Right, e.Value.ToComplex()));
        return FromEntries((d, d, bond, bond), entries);
    }

    /// <summary>The tensor, of bond dimension 1, that applies one matrix to every site.</summary>
    public static FloatTensor OnSite(FloatMatrix matrix) =>
        new(matrix.RowCount, matrix.ColumnCount, (o, i) => Scalar(matrix[o, i]));

    /// <summary>
    /// On a cell of two sites of dimension d: a gate inside each cell, and then one between the cells.
    /// </summary>
    public static FloatTensor Brickwork(FloatMatrix gate, int d)
    {
        // The gate is Σ |a)(b| ⊗ G_ab, where G_ab is its block for the output a and the input b of its left site.
        int Bond(int a, int b) => a * d + b;
        var leftHalf = FromEntries(
            (d, d, 1, d * d),
            from a in Range(d)
            from b in Range(d)
            select new FloatEntry(a, b, Left: 0, Right: Bond(a, b), Value: 1)
        );
        var rightHalf = FromEntries(
            (d, d, d * d, 1),
            from a in Range(d)
            from b in Range(d)
            from entry in gate.Block(a, b, d, d).EnumerateIndexed()
            select new FloatEntry(entry.Item1, entry.Item2, Left: Bond(a, b), Right: 0, Value: entry.Item3)
        );
        return rightHalf.Beside(leftHalf).After(gate);
    }

    public FloatTensor Map(Func<FloatMatrix, FloatMatrix> ofLetter) =>
        new(Outputs, Inputs, (o, i) => ofLetter(this[o, i]));

    /// <summary>The root of the sum of the squares of all entries.</summary>
    public double Norm() => Math.Sqrt(Letters.Sum(letter => Math.Pow(letter.Norm(), 2)));

    /// <summary>For each pair of bond states, the sum of the squares of its entries.</summary>
    public FloatMatrix Squares() => Sum(Letters.Select(FloatAlgebra.Squares));

    /// <summary>This site and the next as one: U[o,i]·V[o′,i′], with this site the more significant.</summary>
    public FloatTensor Beside(FloatTensor next)
    {
        var letters = (BigInteger)Letters.Count * next.Letters.Count;
        ArrayLimits.Entries.Check(Room(letters, Left, next.Right));
        ArrayLimits.Work.Check(letters * Left * Right * next.Right);
        return new(Outputs * next.Outputs, Inputs * next.Inputs, (outputs, inputs) =>
        {
            var (o, nextO) = Math.DivRem(outputs, next.Outputs);
            var (i, nextI) = Math.DivRem(inputs, next.Inputs);
            return this[o, i] * next[nextO, nextI];
        });
    }

    /// <summary>The tensor of U·V, in which V acts first: Σₘ U[o,m] ⊗ V[m,i].</summary>
    public FloatTensor Times(FloatTensor earlier)
    {
        ArrayLimits.Entries.Check(Room((long)Outputs * earlier.Inputs, Left * earlier.Left, Right * earlier.Right));
        return new(Outputs, earlier.Inputs, (o, i) =>
            Sum(Range(Inputs).Select(m => this[o, m].KroneckerProduct(earlier[m, i])))
        );
    }

    /// <summary>The tensor of M·U, in which the on-site matrix acts last: Σₘ M[o,m]·U[m,i].</summary>
    public FloatTensor Then(FloatMatrix onSite)
    {
        ArrayLimits.Work.Check((BigInteger)Outputs * Letters.Count * Left * Right);
        return new(Outputs, Inputs, (o, i) =>
        {
            var terms = Range(Outputs).Where(m => onSite[o, m] != 0).Select(m => onSite[o, m] * this[m, i]);
            return Sum(terms.DefaultIfEmpty(Zero(Left, Right)));
        });
    }

    /// <summary>The tensor of U·M, in which the on-site matrix acts first.</summary>
    public FloatTensor After(FloatMatrix onSite) => Transpose().Then(onSite.Transpose()).Transpose();

    /// <summary>The tensor of the transposed operators: U[i,o].</summary>
    public FloatTensor Transpose() => new(Inputs, Outputs, (o, i) => this[i, o]);

    /// <summary>The tensor read from right to left: U[o,i]ᵀ.</summary>
    public FloatTensor Mirror() => Map(letter => letter.Transpose());

    /// <summary>The operator on a ring of one site: Tr U[o,i].</summary>
    public FloatMatrix OnOneSite() => FloatMatrix.Build.Dense(Outputs, Inputs, (o, i) => this[o, i].Trace());

    /// <summary>Σ U·X·V†/d over the letters, for this tensor U with d inputs.</summary>
    public FloatMatrix FromRight(FloatMatrix x, FloatTensor v) =>
        Sum(Letters.Zip(v.Letters, (a, b) => a * x * b.Adjoint())) / Inputs;

    /// <summary>Σ U†·X·V/d over the letters, for this tensor U with d inputs.</summary>
    public FloatMatrix FromLeft(FloatMatrix x, FloatTensor v) =>
        Sum(Letters.Zip(v.Letters, (a, b) => a.Adjoint() * x * b)) / Inputs;

    private static BigInteger Room(BigInteger letters, int left, int right) =>
        letters * ((long)left * right + LetterOverhead);
}
