// Cutting a circuit into short runs that are each symmetric, up to a phase for each site. The layers so far are kept as
// V·R₁·R₂⋯, with the R symmetric and V pending. If the last layers S of V = S·W commute with W·ρ·W†, then W†·S·W is one
// more run, and only W stays pending. A layer of symmetric gates, with nothing pending, is trivial and is dropped.
//
// Each state of V is a node of a tree that remembers what every layer did to it, so a layer that has been met before
// costs a lookup. A small ring suggests where to cut, and each run is then proved.

namespace MpuExact;

internal sealed class RunCutter(PeriodicCircuit circuit, Symmetry symmetry, List<LocalSymmetry> parts)
{
    private readonly Dictionary<Step[], SymmetryProof?> _atZero = new(SameSteps.Instance);
    private readonly Lazy<SmallRing?> _ring = new(() =>
        SmallRing.For(circuit.Chain, circuit.Steps, parts).FirstOrDefault()
    );

    /// <summary>Nothing is pending.</summary>
    public Pending Root { get; } = new(null, []);

    /// <exception cref="NotConstructedException">One of some layers with free angles is a whole MPU.</exception>
    public static void RequireOnlyGatesAndShifts(IEnumerable<Step> run)
    {
        if (run.Any(step => step is MpuStep))
        {
            throw new NotConstructedException(
                "undecided: a layer that is a whole tensor is not symmetric by itself, or follows some that are not, "
                    + "and free angles are not followed through it"
            );
        }
    }

    /// <summary>
    /// What is pending after one more layer, and the run that it completes, if that is not known to be trivial.
    /// </summary>
    public (Pending Pending, SymmetryProof? Run) Add(Pending pending, Step step)
    {
        if (!pending.Known.TryGetValue(step, out var outcome))
        {
            pending.Known[step] = outcome = Decide(pending, step);
        }

        return outcome;
    }

    /// <summary>
    /// The proof that some layers are symmetric for all angles, up to phases, or null if they are not.
    /// </summary>
    /// <exception cref="NotConstructedException">It cannot be decided.</exception>
    private SymmetryProof? Prove(Step[] run)
    {
        if (run.Any(step => step.FreeAngles.Any()) && !IsSymmetricForAllAngles(run))
        {
            return null;
        }

        // The invariants are constant on the torus of all angles, so they are those at 0.
        Step AtZero(Step step) =>
            step is GateStep layer ? layer with { Unitary = AngleMatrix.Of(layer.Unitary.AtZero) } : step;
        Step[] exact = Array.ConvertAll(run, AtZero);
        if (!_atZero.TryGetValue(exact, out var proof))
        {
            _atZero[exact] = proof = ProveExact(exact);
        }

        return proof;
    }

    private bool IsSymmetricForAllAngles(Step[] run)
    {
        if (run is not [MpuStep layer])
        {
            RequireOnlyGatesAndShifts(run);
            return parts.TrueForAll(part => part.CommutesWith(run));
        }

        try
        {
            FamilyProof.Require(layer.Tensor, symmetry);
            return true;
        }
        catch (InvalidMpuException)
        {
            return false;
        }
    }

    private (Pending, SymmetryProof?) Decide(Pending pending, Step step)
    {
        if (pending.Steps is [.., var last] && last is not MpuStep && last.Inverse() == step)
        {
            return (pending.Parent!, null);
        }

        if (pending == Root && step is GateStep layer && parts.TrueForAll(part => part.CommutesWithEachGate(layer)))
        {
            return (Root, null);
        }

        MpuLimits.Run.Check(pending.Steps.Length + 1);
        var longer = new Pending(pending, [.. pending.Steps, step]);
        for (var frame = pending; frame is not null; frame = frame.Parent)
        {
            // A shift or an MPU is often symmetric alone, and its proof is as cheap as the ring's hint.
            bool isAlone = pending == Root && step is not GateStep;
            if ((isAlone || MayAgree(frame, longer)) && Prove([.. longer.Steps, .. Inverse(frame.Steps)]) is { } run)
            {
                return (frame, run);
            }
        }

        return (longer, null);
    }

    private static IEnumerable<Step> Inverse(Step[] steps) => Enumerable.Reverse(steps).Select(step => step.Inverse());

    private bool MayAgree(Pending first, Pending second)
    {
        if (_ring.Value is not { } ring)
        {
            return true;
        }

        first.Images ??= parts.ConvertAll(part => ring.Image(part, first.Steps));
        second.Images ??= parts.ConvertAll(part => ring.Image(part, second.Steps));
        return parts.Index().All(part => ring.Agree(part.Item, first.Images[part.Index], second.Images[part.Index]));
    }

    private SymmetryProof? ProveExact(Step[] run)
    {
        var normal = new NormalTensor(Step.ToTensor(run, circuit.Chain));
        try
        {
            return SymmetryProof.Of(normal, symmetry);
        }
        catch (InvalidMpuException)
        {
            return null;
        }
    }

    /// <summary>Layers that are not symmetric together, and the same without the last.</summary>
    internal sealed class Pending(Pending? parent, Step[] steps)
    {
        public Pending? Parent => parent;

        public Step[] Steps => steps;

        public Dictionary<Step, (Pending, SymmetryProof?)> Known { get; } = [];

        /// <summary>On the small ring, V·S·V† for each generator and charge S.</summary>
        public List<Tensor<ulong>>? Images { get; set; }
    }

    private sealed class SameSteps : IEqualityComparer<Step[]>
    {
        public static readonly SameSteps Instance = new();

        public bool Equals(Step[]? x, Step[]? y) => x.SequenceEqual(y);

        public int GetHashCode(Step[] steps) => steps.Aggregate(0, HashCode.Combine);
    }
}
