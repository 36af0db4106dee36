namespace MpuExact;

/// <summary>Takes from the prover a maximal torus of the group that some symmetries generate jointly.</summary>
internal static class TorusWitnesses
{
    /// <summary>
    /// Null if no torus with cyclotomic weights is found, or if the group has spinors beside other generators and its
    /// matrices do not show them.
    /// </summary>
    public static TorusWitness? Of(params Symmetry[] symmetries)
    {
        var all = symmetries[0].All;
        Generator[] faithful = [.. all.Select(g => g.With(JointAction.Faithful(g, symmetries), groupMatrix: null))];
        var discrete = faithful.Where(generator => !generator.IsCharge).ToList();
        if (faithful.All(generator => !generator.IsCharge || generator.Matrix.IsZero))
        {
            return new([], [], [.. discrete.Select(_ => Array.Empty<Matrix>())]);
        }

        if (Symmetry.GeneratedBy(faithful).WholeIfFound is not { Torus: var torus, Roots: var roots })
        {
            return null;
        }

        // The new axes are dual to a basis of the characters, which under SU(2) is half the root.
        bool takesSpinors =
            symmetries.Any(symmetry => symmetry.IsMadeOfSpinors) && torus.Rank == 1 && roots.Positive.Count == 1;
        var lattice = new WeightLattice([.. torus.Spaces.All.Select(space => space.Weight)], torus.Rank);
        IReadOnlyList<Weight> characters = takesSpinors
            ? [Cyclotomic.Fraction(1, 2) * roots.Positive[0].Weight]
            : lattice.Basis;
        if (discrete.Count > 0 && lattice.Express(characters[0]) is null)
        {
            return null;
        }

        var basis = Matrix.FromRows([.. characters.Select(weight => weight.Entries(torus.Rank))]);
        var directions = basis.Inverse();
        var regular = basis * roots.Positive.Aggregate(Matrix.Zero(torus.Rank, 1), (sum, root) => sum + root.Coroot);

        var straightening = new Straightening(torus, roots);
        return new(
            [.. Enumerable.Range(0, torus.Rank).Select(axis => MaximalTorus.Direction(directions, axis, torus.Axes))],
            [.. Enumerable.Range(0, torus.Rank).Select(axis => regular[axis, 0])],
            [.. discrete.Select(generator => straightening.MovesOf(new(generator.Matrix, generator.IsAntiunitary)))]
        );
    }
}
