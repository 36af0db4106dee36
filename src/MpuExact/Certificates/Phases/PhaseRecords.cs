namespace MpuExact;

/// <summary>What lets the checker follow the proof that one operator is a symmetric MPU.</summary>
internal abstract record OperatorWitness;

/// <summary>A tensor that has a rule's images, and the witnesses of that tensor.</summary>
internal sealed record RuleWitness(MpuTensor Tensor, TensorWitnesses Witnesses) : OperatorWitness;

/// <summary>What becomes of a layer L of a periodic circuit, after the pending layers V.</summary>
internal enum LayerFate
{
    /// <summary>L·V is pending.</summary>
    Waits,

    /// <summary>L is the inverse of the last layer of V.</summary>
    Undoes,

    /// <summary>V†·g·V is symmetric for each gate g of L.</summary>
    Gatewise,

    /// <summary>W†·L·V is symmetric up to phases, for some first layers W of V, which stay pending.</summary>
    Run,

    /// <summary>Likewise, and the symmetry can be pushed through its gates.</summary>
    Pushed,

    /// <summary>V is empty, and L shifts a factor on which the symmetry acts alone.</summary>
    Shifts,
}

/// <summary>One step through a periodic circuit.</summary>
/// <param name="Fate">What becomes of the layer.</param>
/// <param name="Kept">For a run, the length of W.</param>
/// <param name="Run">The number of the witnesses of its tensor.</param>
/// <param name="Reach">For a run that is one tensor with free angles, how many sites it moves an operator.</param>
internal readonly record struct LayerStep(LayerFate Fate, int Kept = 0, int Run = 0, int Reach = 0);

/// <summary>
/// A step for each layer of some repeats, and the witnesses of each run's tensor where the angles are 0.
/// </summary>
internal sealed record RunWitness(IReadOnlyList<LayerStep> Steps, IReadOnlyList<TensorWitnesses> Runs)
    : OperatorWitness;

/// <summary>How the symmetry is pushed through a ring or an open chain.</summary>
/// <param name="Periods">How many copies of a ring are taken as its period.</param>
/// <param name="RootsOfUnity">Whether fine multiples of π are taken exactly, and not as free angles.</param>
/// <param name="Backwards">Whether it is pushed through the inverse, so that the ends act before the circuit.</param>
/// <param name="Ends">The wires under the operator at each end, if it is symmetric only up to those.</param>
internal sealed record ChainWitness(int Periods, bool RootsOfUnity, bool Backwards, Ends? Ends) : OperatorWitness;

/// <summary>A model and its witness.</summary>
internal sealed record Subject(Mpu Model, OperatorWitness Witness);

/// <summary>A maximal torus T, in the matrices that define the group.</summary>
/// <param name="Axes">Members of the Lie algebra, whose weights span the integer lattice.</param>
/// <param name="Regular">The coordinates of a member ξ that commutes with no more than the axes.</param>
/// <param name="Moves">For each generator, nilpotent members whose exponentials take it to one that keeps ξ.</param>
internal sealed record TorusWitness(
    IReadOnlyList<Matrix> Axes,
    IReadOnlyList<Cyclotomic> Regular,
    IReadOnlyList<IReadOnlyList<Matrix>> Moves
);

/// <summary>The flow of a charge, as a constant times powers of polynomials in t = e^(iθ·step).</summary>
internal sealed record FlowClaim(
    Cyclotomic Step,
    Cyclotomic Constant,
    IReadOnlyList<(Polynomial Factor, int Exponent)> Factors
);

/// <summary>The order of the class under the whole group, and whether the MPU is equivalent to the identity.</summary>
internal sealed record WholeClaim(int ClassOrder, bool IsTrivial, TorusWitness Torus);

/// <summary>The contents of <c>mpu-certificate/3</c>.</summary>
/// <param name="Subject">The model.</param>
/// <param name="Claims">The invariants under the group of the table, and the kind under the whole group.</param>
/// <param name="TableWords">The generators of the table's group, as words in those that are not charges.</param>
/// <param name="Cocycles">The tables of <see cref="BasisCocycles"/>.</param>
/// <param name="Flows">One for each charge.</param>
/// <param name="Whole">Null if the table's group is the whole, or if the kind is undecided.</param>
internal sealed record PhaseRecord(
    Subject Subject,
    Claims Claims,
    IReadOnlyList<IReadOnlyList<int>> TableWords,
    IReadOnlyList<int[][]> Cocycles,
    IReadOnlyList<FlowClaim> Flows,
    WholeClaim? Whole
);

/// <summary>The contents of a certificate of a comparison.</summary>
internal sealed record ComparisonRecord(
    Subject First,
    Subject Second,
    bool Equivalent,
    bool? StronglyEquivalent,
    TorusWitness Torus
);
