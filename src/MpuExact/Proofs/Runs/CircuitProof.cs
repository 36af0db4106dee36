// Certifying a periodic circuit without forming its tensor. Gates and shifts are unitary by construction, so only the
// symmetry is in question. The layers are given to a RunCutter one by one, and after each of them
//
//     (the layers so far) = V · (a product of runs, each proved symmetric up to a phase for each site).
//
// At the end the circuit is symmetric up to phases exactly when V is, and the cutter leaves no symmetric V pending.
// Invariants and phases multiply, so it is enough to count how often each run occurs. The cost is a lookup for each
// layer, and one proof for each distinct run. See "How a circuit is certified" in docs/mathematics.md.

using RunCounts = System.Collections.Generic.Dictionary<MpuExact.SymmetryProof, System.Numerics.BigInteger>;

namespace MpuExact;

internal sealed class CircuitProof
{
    /// <summary>With this many layers pending, the circuit is more likely not symmetric at all.</summary>
    private const int SuspiciousLength = 6;

    /// <summary>So few layers, with all repeats, cost less on a ring than the proof of one long run.</summary>
    private const int FewLayers = 64;

    private readonly LayeredCircuit _circuit;
    private readonly Symmetry _symmetry;
    private readonly RunCutter _cutter;
    private readonly Refutation _refutation;
    private readonly Layer[] _oneRepeat;
    private readonly RunCounts _counts = new(ReferenceEqualityComparer.Instance);
    private Pending _pending = Pending.Nothing();
    private bool _hasTriedToRefute;

    private CircuitProof(LayeredCircuit circuit, Symmetry symmetry)
    {
        var parts = LocalSymmetry.AllOf(symmetry, circuit.Chain);
        (_circuit, _symmetry) = (circuit, symmetry);
        _cutter = new(circuit, symmetry, parts);
        _refutation = new(circuit, symmetry, parts);
        _oneRepeat = [.. circuit.Layers.SelectMany(InShiftsOfOneSite)];
    }

    private bool IsShort => (BigInteger)_circuit.Repeat * _oneRepeat.Length <= FewLayers;

    /// <exception cref="InvalidMpuException">
    /// The circuit is not symmetric for all angles, even up to phases.
    /// </exception>
    /// <exception cref="NotConstructedException">Neither that nor the opposite could be proved.</exception>
    public static SymmetryProof Of(PeriodicCircuit circuit, Symmetry symmetry)
    {
        var proof = new CircuitProof(circuit.Body, symmetry);
        proof.RequireUnitaryTensors();
        proof.CutAllRepeats();
        proof.RequireNothingPending();
        proof.RequireNoFreePhase();
        return SymmetryProof.Product(proof._counts.Select(run => (run.Key, run.Value)), symmetry);
    }

    private static IEnumerable<Layer> InShiftsOfOneSite(Layer layer) =>
        layer is ShiftLayer shift
            ? Enumerable.Repeat(shift with { Distance = Math.Sign(shift.Distance) }, Math.Abs(shift.Distance))
            : [layer];

    /// <summary>A layer that is a whole tensor is the only kind that may fail to be unitary.</summary>
    private void RequireUnitaryTensors()
    {
        foreach (var layer in _circuit.Layers.OfType<TensorLayer>().Distinct())
        {
            _refutation.TryOnTensor(layer, Symmetry.None(_symmetry.Dimension));
        }
    }

    /// <summary>
    /// If p repeats leave nothing pending, then n = q·p + r repeats have q times their runs, and those of r more.
    /// </summary>
    private void CutAllRepeats()
    {
        long repeats = _circuit.Repeat;
        if (repeats == 0)
        {
            return;
        }

        CutOneRepeat();
        long period = 1;
        for (; period < repeats && !_pending.IsEmpty; period++)
        {
            MpuLimits.Layers.Check((BigInteger)period * _oneRepeat.Length);
            CutOneRepeat();
        }

        var (quotient, remainder) = Math.DivRem(repeats, period);
        foreach (var run in _counts.Keys.ToList())
        {
            _counts[run] *= quotient;
        }

        for (long done = 0; done < remainder; done++)
        {
            CutOneRepeat();
        }
    }

    private void CutOneRepeat()
    {
        foreach (var layer in _oneRepeat)
        {
            var cut = _cutter.Add(_pending, layer);
            _pending = cut.Pending;
            if (cut.Run is { } run)
            {
                _counts[run] = _counts.GetValueOrDefault(run) + 1;
            }

            // This only saves time: a small ring often refutes at once what would otherwise be followed to the end.
            if (_pending.Layers.Length >= (IsShort ? 2 : SuspiciousLength) && !_hasTriedToRefute)
            {
                _hasTriedToRefute = true;
                _refutation.TryOnRings(_circuit);
            }
        }
    }

    private void RequireNothingPending()
    {
        if (!_pending.IsEmpty)
        {
            throw _refutation.Of(_circuit.Of(_pending.Layers));
        }
    }

    /// <summary>
    /// An antiunitary generator turns an overall phase e^(iφ) into e^(−iφ). A run is only proved symmetric up to
    /// phases, and those were taken where the angles are 0. So the part of φ that depends on the angles must vanish.
    /// </summary>
    private void RequireNoFreePhase()
    {
        if (
            _symmetry.All.FirstOrDefault(generator => generator.IsAntiunitary) is not { } generator
            || _circuit.Repeat == 0
        )
        {
            return;
        }

        var gates = _circuit.Layers.OfType<GateLayer>().SelectMany(layer => layer.Gates).Select(placed => placed.Gate);

        // A gate with no closed form was symmetric by itself, or was undone, so it adds nothing.
        var closed = gates.Where(gate => gate.Product is null);
        var phase = closed.Aggregate(Angle.Zero, (sum, gate) => sum + gate.Unitary.MeanAngle);
        if (phase.Multiples.Count > 0)
        {
            throw FreeAngle.AreIndependent([.. phase.Multiples.Keys])
                ? Refusals.ByOverallPhase(generator.Name, phase)
                : Refutation.Undecided();
        }
    }
}
