// Deciding whether a few layers are a run, that is, symmetric for all angles up to a phase for each site.
//
//   1. With free angles, the identity is proved for all their values: by LocalSymmetry for gates and shifts, and by
//      FamilyProof for a single tensor.
//   2. The invariants and the phases take discrete values, and the angles form a connected set. So they are those at
//      0, where the layers are multiplied out and certified as a tensor.
//
// Runs that differ only in their angles share the second step. No tensor is needed for the shift of a factor on which
// the symmetry acts apart from the others, nor where PushedRun decides.

namespace MpuExact;

internal sealed class RunProofs(Chain chain, Symmetry symmetry, List<LocalSymmetry> parts)
{
    private readonly PushedRun _pushes = new(chain, symmetry);
    private readonly Dictionary<Layer[], SymmetryProof?> _atZero = new(
        EqualityComparer<Layer[]>.Create((x, y) => x.SequenceEqual(y), layers => layers.Aggregate(0, HashCode.Combine))
    );

    /// <exception cref="NotConstructedException">One of some layers with free angles is a whole MPU.</exception>
    public static void RequireOnlyGatesAndShifts(IEnumerable<Layer> layers)
    {
        if (layers.Any(layer => layer is TensorLayer))
        {
            throw new NotConstructedException(
                "undecided: a layer that is a whole tensor is not symmetric by itself, or follows some that are not, "
                    + "and free angles are not followed through it"
            );
        }
    }

    /// <summary>The proof that some layers are a run, or null if they are not.</summary>
    /// <exception cref="NotConstructedException">It cannot be decided.</exception>
    public SymmetryProof? Of(Layer[] layers)
    {
        if (layers is [ShiftLayer shift] && OfShift(shift) is { } moved)
        {
            return moved;
        }

        if (_pushes.Suits(layers) && _pushes.TryProve(layers) is { } pushed)
        {
            return pushed;
        }

        if (_pushes.Suits(layers) && parts.Exists(part => _pushes.Breaks(layers, part)))
        {
            return null;
        }

        if (layers.Any(layer => layer.FreeAngles.Any()) && !IsSymmetricForAllAngles(layers))
        {
            return null;
        }

        Layer[] exact = Array.ConvertAll(layers, AtZero);
        if (!_atZero.TryGetValue(exact, out var proof))
        {
            proof = AsTensor(exact);
            _atZero[exact] = proof;
        }

        return proof;
    }

    private static Layer AtZero(Layer layer) =>
        layer is GateLayer gates ? gates.Map(gate => Gate.Of(gate.Unitary.AtZero)) : layer;

    private SymmetryProof? OfShift(ShiftLayer shift)
    {
        Matrix[] onWire = [.. parts.Select(part => part.OnFactor(shift.Factor)).OfType<Matrix>()];
        var leftwards = new LeftShift(chain.Factors[shift.Factor], onWire);
        return onWire.Length == parts.Count
            ? new([(leftwards, -shift.Distance)], [.. symmetry.Discrete.Select(_ => Cyclotomic.One)])
            : null;
    }

    private bool IsSymmetricForAllAngles(Layer[] layers)
    {
        if (layers is not [TensorLayer only])
        {
            RequireOnlyGatesAndShifts(layers);
            return parts.TrueForAll(part => part.CommutesWith(layers));
        }

        try
        {
            FamilyProof.Require(only.Tensor, symmetry);
            return true;
        }
        catch (InvalidMpuException)
        {
            return false;
        }
    }

    private SymmetryProof? AsTensor(Layer[] layers)
    {
        var normal = new NormalTensor(Layer.ToTensor(layers, chain));
        try
        {
            return SymmetryProof.Of(normal, symmetry);
        }
        catch (InvalidMpuException)
        {
            return null;
        }
    }
}
