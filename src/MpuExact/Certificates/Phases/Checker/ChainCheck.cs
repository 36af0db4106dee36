using static MpuExact.Checker;

namespace MpuExact;

/// <summary>That some gates are symmetric, because a <see cref="PatchFront"/> comes back to the symmetry.</summary>
internal static class ChainCheck
{
    /// <summary>No patch within the limit closes round a ring of so many sites.</summary>
    public const int LongRing = 32;

    /// <summary>Confirms that a circuit is symmetric, or is so up to its ends, which are then returned.</summary>
    /// <exception cref="CheckFailure">The symmetry does not come back.</exception>
    public static (List<CheckedOperator> Factors, Ends? Ends) Run(
        ChainForm form,
        Symmetry symmetry,
        ChainWitness witness
    )
    {
        int cell = BitOperations.Log2((uint)symmetry.Dimension);
        var given = form.Circuit.Sequence;
        Require(!given.IsRing || given.Sites % cell == 0, "the symmetry does not fit the ring");
        Require(given.IsRing || witness.Periods == 1, "an open chain has no period");
        var matrices = given.Gates.Select(placed => placed.Gate).Where(gate => gate.Axis is null).Distinct();
        Require(matrices.All(gate => gate.Unitary.IsUnitary), "a gate is not unitary");

        var exact = (witness.RootsOfUnity ? given.WithRootsOfUnity() : given).InWholeCells(cell);
        var circuit = witness.Backwards ? exact.Inverse() : exact;
        var moves = new PatchMoves(symmetry, dimension: 2, cell);
        var front = new PatchFront(witness.Periods == 1 ? circuit : circuit.Repeated(witness.Periods), moves);
        var ends = form.IsBulk && !circuit.IsRing ? front.PassBulk() : null;
        if (ends is null)
        {
            RequireNoPhase(front.PassAll(), symmetry);
        }

        // A phase for each period cannot cancel on two consecutive numbers of them.
        if (witness.Periods > 1)
        {
            RequireNoPhase(new PatchFront(circuit.Repeated(witness.Periods + 1), moves).PassAll(), symmetry);
        }

        return (front.Factors(witness.Backwards ? -1 : 1), ends);
    }

    /// <summary>
    /// Confirms a run of a periodic circuit. Periods that differ by one cell give the phase of a cell.
    /// </summary>
    /// <exception cref="CheckFailure">The symmetry does not come back.</exception>
    public static CheckedRun Run(Layer[] run, Chain chain, Symmetry symmetry)
    {
        Require(run.All(layer => layer is GateLayer), "the symmetry can be pushed only through gates");
        var cell = new GateSequence(
            Chain.Finite(chain.Factors, chain.Cell, Boundary.Ring),
            [.. run.Cast<GateLayer>().SelectMany(layer => layer.Gates)]
        );
        int sites = cell.Gates.Select(placed => 2 * placed.Width).Append(LongRing).Max();
        int cells = (sites + chain.Cell - 1) / chain.Cell;
        var moves = new PatchMoves(symmetry, chain.SiteDimension, chain.Cell);
        var (shorter, longer) = (
            new PatchFront(cell.Repeated(cells), moves),
            new PatchFront(cell.Repeated(cells + 1), moves)
        );

        // U·ρ·U† = μ·ρ is ρ·U·ρ† = U/μ.
        Cyclotomic[] phases = [.. shorter.PassAll().Zip(longer.PassAll(), (without, with) => without / with)];
        return new(shorter.Factors(sign: 1), phases);
    }

    /// <summary>
    /// The circuit's overall phase is free, and changes the scalars of all antiunitary generators alike.
    /// </summary>
    private static void RequireNoPhase(Cyclotomic[] scalars, Symmetry symmetry)
    {
        var overall = symmetry.Discrete.Zip(scalars).FirstOrDefault(each => each.First.IsAntiunitary).Second;
        foreach (var (generator, scalar) in symmetry.Discrete.Zip(scalars))
        {
            Require(
                scalar == (generator.IsAntiunitary ? overall : 1),
                $"'{generator.Name}' comes back only up to a phase"
            );
        }
    }
}
