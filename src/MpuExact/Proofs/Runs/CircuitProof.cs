// Gates and shifts are unitary by construction, and invariants multiply. So it is cut into short symmetric runs, and
// its tensor is never formed. Once a whole number of repeats leaves nothing pending, the further repeats only multiply
// the counts.

namespace MpuExact;

internal static class CircuitProof
{
    /// <summary>
    /// With this many layers pending, the circuit is more likely not symmetric at all, and that is tried first.
    /// </summary>
    private const int SuspiciousRun = 6;

    /// <exception cref="InvalidMpuException">
    /// The circuit is not symmetric for all angles, even up to phases.
    /// </exception>
    /// <exception cref="NotConstructedException">Neither that nor the opposite could be proved.</exception>
    public static SymmetryProof Of(PeriodicCircuit circuit, Symmetry symmetry)
    {
        var parts = LocalSymmetry.AllOf(symmetry, circuit.Chain);
        var cutter = new RunCutter(circuit, symmetry, parts);
        var refutation = new Refutation(circuit, symmetry, parts);
        foreach (var layer in circuit.Steps.OfType<MpuStep>().Distinct())
        {
            refutation.TryOnTensor(layer, Symmetry.None(symmetry.Dimension));
        }

        Step[] steps = [.. circuit.Steps.SelectMany(OneSiteAtATime)];

        var counts = new Dictionary<SymmetryProof, BigInteger>(ReferenceEqualityComparer.Instance);
        var pending = cutter.Root;
        bool hasTriedTheWhole = false;
        for (long done = 0; done < circuit.Repeat; )
        {
            foreach (var step in steps)
            {
                (pending, var run) = cutter.Add(pending, step);
                if (run is not null)
                {
                    counts[run] = counts.GetValueOrDefault(run) + 1;
                }

                if (pending.Steps.Length >= SuspiciousRun && !hasTriedTheWhole)
                {
                    refutation.TryOnRings(circuit);
                    hasTriedTheWhole = true;
                }
            }

            done++;
            if (pending == cutter.Root)
            {
                long periods = circuit.Repeat / done;
                counts = counts.ToDictionary(run => run.Key, run => run.Value * periods, counts.Comparer);
                done *= periods;
            }

            MpuLimits.Layers.Check(
                pending == cutter.Root ? 0 : (BigInteger)Math.Min(done, circuit.Repeat - done) * steps.Length
            );
        }

        if (pending != cutter.Root)
        {
            // All else is symmetric, so the circuit is exactly if what is pending is. Each cut has been ruled out.
            throw refutation.Of(new(circuit.Chain, circuit.Parameters, [.. pending.Steps], 1));
        }

        return Product([.. counts.Select(run => (run.Key, run.Value))], symmetry);
    }

    private static IEnumerable<Step> OneSiteAtATime(Step step) =>
        step is ShiftStep shift
            ? Enumerable.Repeat(shift with { Distance = Math.Sign(shift.Distance) }, Math.Abs(shift.Distance))
            : [step];

    private static SymmetryProof Product((SymmetryProof Proof, BigInteger Count)[] runs, Symmetry symmetry)
    {
        Cyclotomic Phase(int generator) =>
            runs.Aggregate(Cyclotomic.One, (product, run) => product * run.Proof.Phases[generator].Pow(run.Count));
        FactoredFraction Flow(int charge) =>
            runs.Aggregate(FactoredFraction.One, (product, run) => product * run.Proof.Flows[charge].Pow(run.Count));
        return new(
            ProductAction.Of([.. runs.Select(run => (run.Proof.Action, run.Count))], symmetry),
            [.. Enumerable.Range(0, symmetry.Names.Count).Select(Phase)],
            [.. Enumerable.Range(0, symmetry.Charges.Count).Select(Flow)]
        );
    }
}
