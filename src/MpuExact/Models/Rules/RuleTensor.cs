// The tensor of a rule α. With ψ = U|0…0⟩,
//
//     Πⱼ α(Xⱼ)^xⱼ · Πⱼ α(|0⟩⟨0|ⱼ) = U|x⟩⟨ψ|,
//
// and the left side is a product of commuting local operators, so its trimmed tensor W is at hand. In some gauge
// W[s,t] = A[s]⊗B[t], where s = (o, x), A is the tensor of U, and B that of ⟨ψ|. The matrices Â[s] = A[s]⊗1 solve the
// linear equations Â[s]·W[s′,t] = W[s,t]·Â[s′], and their simple block is A up to a weight. Unitarity on one site fixes
// the weight's modulus.

using static MpuExact.Leg;

namespace MpuExact;

internal static class RuleTensor
{
    private static readonly Leg Control = new("control");
    private static readonly Leg Reference = new("reference");

    /// <exception cref="NotConstructedException">No tensor with cyclotomic entries was found.</exception>
    public static MpuTensor Of(Rule rule)
    {
        int d = rule.Wires.CellDimension;
        var withState = TimesState(rule).Named.Rename(In, Reference).Split(Out, (Out, d), (In, d));
        var (letters, _) = withState.Factor(Between, Reference);
        var copies =
            letters.SizeOf(Between) == 1
                ? letters.Fuse(Out.Prime, Out, Between).Rename(Out.Prime, Out)
                : WithoutState(letters);
        return new Mpo(copies).Blocks() is [var (block, _)]
            ? MpuTensor.Of(Normalised(block.Operator))
            : throw new NotConstructedException(
                "the tensor of this rule could not be told from the state that it makes"
            );
    }

    /// <summary>W, with the pair (o, x) as its output and t as its input.</summary>
    private static Mpo TimesState(Rule rule)
    {
        var (wires, zero) = (rule.Wires, ExactWords.Zero(rule.Wires));
        int d = wires.CellDimension;
        int[] all = [.. Enumerable.Range(0, wires.Count).Where(wire => wires[wire] > 1)];
        var product = Mpo.Identity(d);
        foreach (int wire in all)
        {
            var projector = ExactWords.Of(wires, Matrix.FromEntries(wires[wire], wires[wire], [(0, 0, 1)]), [wire]);
            product = (InEveryCell([rule.Apply(projector)], wire, control: 1) * product).Trim();
        }

        var spread = Matrix.Identity(d).Kronecker(Matrix.Create(d, 1, (_, _) => 1));
        product = Mpo.OnSite(spread) * product;
        foreach (int wire in all)
        {
            var shift = rule.Apply(zero.Only(new(wire, $"{Weyl.Shift(wires[wire])}")));
            List<Words> powers = [zero.Only(Word.Identity)];
            while (powers.Count < wires[wire])
            {
                powers.Add(powers[^1] * shift);
            }

            product = (InEveryCell(powers, wire, control: d) * product).Trim();
        }

        return product;
    }

    /// <summary>
    /// The product over all cells of one of some commuting operators, which is chosen by the value of a wire in a
    /// second chain. That chain's cells have the dimension of the control.
    /// </summary>
    private static Mpo InEveryCell(List<Words> choices, int wire, int control)
    {
        var wires = choices[0].Wires;
        int d = wires.CellDimension;
        int firstCell = Math.Min(0, choices.Min(choice => wires.CellOf(choice.Support.First)));
        int lastCell = Math.Max(0, choices.Max(choice => wires.CellOf(choice.Support.End - 1)));
        int cells = lastCell - firstCell + 1;
        var matrices = choices.ConvertAll(choice => choice.ToMatrix(firstCell * wires.Count, cells * wires.Count));
        int size = matrices[0].Rows;
        var rest = Matrix
            .Stack(matrices)
            .WithLegs((Left, 1), (Control, choices.Count), (Out.Prime, size), (In.Prime, size));

        // One cell at a time is cut off, and each later piece is composed beneath those before it.
        int below = (int)wires.DimensionOf(wire + 1, wires.Count - wire - 1);
        var pieces = new List<Tensor<Cyclotomic>>();
        for (int cell = firstCell; cell <= lastCell; cell++)
        {
            size /= d;
            var split = rest.Split(Out.Prime, (Out, d), (Out.Prime, size)).Split(In.Prime, (In, d), (In.Prime, size));
            var (piece, later) =
                cell == lastCell ? (split.Fuse(Right, Out.Prime, In.Prime), rest)
                : cell < 0 ? split.Factor(Right, Control, Out.Prime, In.Prime)
                : split.Factor(Right, Out.Prime, In.Prime);
            pieces.Add(
                Controlled(
                    cell == 0 ? piece : piece.Split(Left, (Control, 1), (Left, piece.SizeOf(Left))),
                    control,
                    below
                )
            );
            rest = cell == lastCell ? later : later.Rename(Right, Left);
        }

        // The bond that leaves piece k enters piece k + 1, and the bonds at the two ends have dimension 1.
        return new Mpo(pieces.Aggregate(SiteTensors.Compose)).Trim();
    }

    /// <summary>A piece on the two chains, for a control whose value is a digit of the second chain's state.</summary>
    private static Tensor<Cyclotomic> Controlled(Tensor<Cyclotomic> piece, int states, int below)
    {
        int values = piece.SizeOf(Control);
        var entries = Enumerable.Range(0, states).Select(x => (new[] { x / below % values, x, x }, Cyclotomic.One));
        var digit = Tensor.FromEntries(new Shape((Control, values), (Out.Prime, states), (In.Prime, states)), entries);
        return (piece * digit).Fuse(Out, Out, Out.Prime).Fuse(In, In, In.Prime);
    }

    /// <summary>Â, from W with its t on the leg between.</summary>
    private static Tensor<Cyclotomic> WithoutState(Tensor<Cyclotomic> w)
    {
        // Only independent letters s need unknowns.
        var (independent, expansion) = w.Factor(Control, Out, In);
        var (letters, bond) = (independent.SizeOf(Control), w.SizeOf(Left));
        int Unknown(long s, long row, long column) => (int)((s * bond + row) * bond + column);
        int Equation(long s, long next, long t, long row, long column) =>
            (int)((t * letters + next) * letters * bond * bond) + Unknown(s, row, column);

        var rows = (BigInteger)w.SizeOf(Between) * letters * letters * bond * bond;
        ArithmeticLimits.Dimension.Check(rows);
        var terms =
            from e in independent.Ordered(Control, Between, Left, Right).Entries
            let at = (S: e.Indices[0], T: e.Indices[1], Row: e.Indices[2], Column: e.Indices[3])
            from s in Enumerable.Range(0, letters)
            from k in Enumerable.Range(0, bond)
            from term in new[]
            {
                (Equation(s, at.S, at.T, k, at.Column), Unknown(s, k, at.Row), e.Value),
                (Equation(at.S, s, at.T, at.Row, k), Unknown(s, at.Column, k), -e.Value),
            }
            select term;
        var solutions = Matrix.FromEntries((long)rows, (long)letters * bond * bond, terms).Kernel();
        return solutions.SelectColumns([0]).WithLegs((Control, letters), (Left, bond), (Right, bond)) * expansion;
    }

    /// <summary>
    /// The multiple that is unitary. On a ring of one site the tensor is c times a unitary, and a number of modulus |c|
    /// is sought that makes some entry positive, or else any.
    /// </summary>
    private static Mpo Normalised(Mpo tensor)
    {
        var onOneSite = tensor.OnRing(1);
        var norm = (onOneSite.Adjoint() * onOneSite)[0, 0];
        Cyclotomic[] entries =
        [
            .. onOneSite
                .Entries.Select(e => e.Value)
                .Append(onOneSite.Trace())
                .Where(value => !value.IsZero)
                .Distinct(),
        ];
        foreach (var entry in entries)
        {
            if ((entry.AbsSquared() / norm).TryPrincipalRoot(2, out var modulus))
            {
                return tensor.Weighted(modulus / entry);
            }
        }

        // The determinant has the modulus |c|ᵈ.
        int d = onOneSite.Rows;
        if (d % 2 == 1)
        {
            return tensor.Weighted(norm.Pow(d / 2) / onOneSite.Determinant());
        }

        foreach (var entry in entries.Append(1))
        {
            if ((entry.AbsSquared() / norm).TryFindModulusRoot(out var root))
            {
                return tensor.Weighted(root / entry);
            }
        }

        throw new NotConstructedException(
            $"the tensor of this rule needs a number of squared modulus {norm}, and no cyclotomic one was found"
        );
    }
}
