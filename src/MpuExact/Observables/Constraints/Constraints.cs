namespace MpuExact;

/// <summary>Chooses how each operator's condition is written.</summary>
internal static class Constraints
{
    /// <summary>A unitary tensor with a larger bond is not turned into a rule.</summary>
    private const int LargestBondOfARule = 16;

    /// <summary>With more unknowns than this, a rule is used only if it takes words to words.</summary>
    private const int FewUnknowns = 256;

    /// <summary>One or more constraints for each operator.</summary>
    public static List<Constraint> For(
        IReadOnlyList<Mpu> models,
        IReadOnlyList<Generator> generators,
        Wires wires,
        IReadOnlyList<Unknown> unknowns
    )
    {
        return
        [
            .. generators
                .SelectMany(generator => For(generator, wires))
                .Concat(models.SelectMany(model => For(model, wires, unknowns))),
        ];
    }

    private static Constraint[] For(Generator generator, Wires wires)
    {
        if (!generator.IsCharge)
        {
            return [new UnitaryConstraint(Evolution.OnSite(generator.Matrix, wires), generator.IsAntiunitary)];
        }

        // H′·e^(iθQ) = e^(iθQ)·H for all θ, and at θ = 0 that is H′ = H.
        var identity = Evolution.OnSite(Matrix.Identity(generator.Matrix.Rows), wires);
        return [new UnitaryConstraint(identity), new ChargeConstraint(generator.Matrix, wires)];
    }

    private static IEnumerable<Constraint> For(Mpu model, Wires wires, IReadOnlyList<Unknown> unknowns)
    {
        bool isExact = model.PeriodicCircuit?.IsExact ?? true;
        if (model.Tensor is not { BondDimension: > LargestBondOfARule } && Unitarity.Holds(model))
        {
            var evolution = Evolution.Of(model, wires);
            bool isSparse = evolution
                .Steps.OfType<Rule>()
                .All(rule => rule.Images.All(pair => pair.Image.Terms.Count == 1));
            if (isSparse || !isExact || unknowns.Count <= FewUnknowns)
            {
                return [new UnitaryConstraint(evolution) { Circuit = model.PeriodicCircuit?.Body }];
            }
        }

        // Different simple blocks have independent traces, and so do their defects. Each is treated alone.
        int sites = wires.Count / wires.StartsOf(model.Wires)[^1];
        int cells = unknowns.Max(unknown => unknown.Cells);
        return from pair in model.ToMpo().Trim().Blocked(sites).Blocks()
            select (Constraint?)SequentialConstraint.For(pair.Block.Operator, wires, cells)
                ?? new BlockConstraint(pair.Block);
    }
}
