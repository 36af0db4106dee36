namespace MpuExact;

/// <summary>An operator on consecutive sites of the infinite chain, which may depend on free angles.</summary>
internal sealed record LocalOperator(Chain Chain, int First, int Width, AngleMatrix Matrix)
{
    public int Last => First + Width - 1;

    public static LocalOperator operator *(LocalOperator left, LocalOperator right) =>
        Combine(left, right, (a, b) => a * b);

    public static LocalOperator operator +(LocalOperator left, LocalOperator right) =>
        Combine(left, right, (a, b) => a + b);

    public static LocalOperator operator -(LocalOperator left, LocalOperator right) =>
        Combine(left, right, (a, b) => a - b);

    public bool SameAs(LocalOperator other) => !(this - other).Matrix.Terms.Any();

    /// <summary>The copies, one in every cell, that meet another operator's sites.</summary>
    public IEnumerable<LocalOperator> CopiesMeeting(LocalOperator other) =>
        Chain.StartsMeeting(First, Width, other.First, other.Last).Select(start => this with { First = start });

    /// <summary>U·O·U†, for some layers U of gates and shifts in the order in which they act.</summary>
    public LocalOperator After(IEnumerable<Layer> layers) => layers.Aggregate(this, (op, layer) => op.After(layer));

    /// <summary>L·O·L†, for a layer L of gates or a shift.</summary>
    public LocalOperator After(Layer layer)
    {
        var result = this;
        if (layer is ShiftLayer shift)
        {
            for (int moved = 0; moved < Math.Abs(shift.Distance); moved++)
            {
                result = result.Shifted(shift.Factor, toTheRight: shift.Distance > 0).Trimmed();
            }

            return result;
        }

        // The gates commute, so those that miss the operator as it stands drop out.
        foreach (var placed in ((GateLayer)layer).Gates)
        {
            var gate = placed.On(Chain);
            var inverse = gate.Matrix.Adjoint();
            foreach (var copy in gate.CopiesMeeting(this))
            {
                result = copy * result * (copy with { Matrix = inverse });
            }
        }

        return result.Trimmed();
    }

    private static LocalOperator Combine(
        LocalOperator left,
        LocalOperator right,
        Func<AngleMatrix, AngleMatrix, AngleMatrix> operation
    )
    {
        int first = Math.Min(left.First, right.First);
        int last = Math.Max(left.Last, right.Last);
        return new(left.Chain, first, last - first + 1, operation(left.On(first, last), right.On(first, last)));
    }

    private AngleMatrix On(int first, int last) =>
        Matrix.Between(Chain.DimensionOf(First - first), Chain.DimensionOf(last - Last));

    /// <summary>
    /// With an idle site added where the factor is going, a shift is a rotation of the operator's own sites.
    /// </summary>
    private LocalOperator Shifted(int factor, bool toTheRight)
    {
        int first = toTheRight ? First : First - 1;
        var padded = On(first, first + Width);
        var rotation = Chain.Rotation(factor, Width + 1);
        var (forwards, back) = toTheRight ? (rotation, rotation.Transpose()) : (rotation.Transpose(), rotation);
        return new(Chain, first, Width + 1, padded.Map(matrix => forwards * matrix * back));
    }

    /// <summary>The operator without the sites at either end on which it does nothing.</summary>
    private LocalOperator Trimmed()
    {
        if (Width == 1)
        {
            return this;
        }

        var (site, rest) = (Chain.SiteDimension, Matrix.Rows / Chain.SiteDimension);
        var withoutFirst = Matrix.Map(matrix => PartialTrace.OverFirst(matrix, site) / site);
        if (withoutFirst.Between(site, 1).Equals(Matrix))
        {
            return new LocalOperator(Chain, First + 1, Width - 1, withoutFirst).Trimmed();
        }

        var withoutLast = Matrix.Map(matrix => PartialTrace.OverSecond(matrix, rest) / site);
        return withoutLast.Between(1, site).Equals(Matrix)
            ? new LocalOperator(Chain, First, Width - 1, withoutLast).Trimmed()
            : this;
    }
}
