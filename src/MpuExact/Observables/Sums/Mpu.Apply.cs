namespace MpuExact;

public sealed partial class Mpu
{
    /// <summary>The dimensions of the wires of one cell: the tensor factors of its sites, from the left.</summary>
    public IReadOnlyList<int> Wires => Form.Wires;

    /// <summary>Uᵗ·M·U⁻ᵗ for a local operator M, on the infinite chain and for all values of any free angles.</summary>
    /// <param name="localOperator">
    /// An expression such as <c>X</c>, <c>ZZ[0,3]</c> or <c>X[0] + Z[0]*Z[1]</c>. A bare matrix starts at wire 0.
    /// </param>
    /// <param name="steps">The t, which may be zero or negative.</param>
    /// <exception cref="InputException">The expression is malformed, or does not fit the wires.</exception>
    /// <exception cref="InvalidMpuException">The model is not unitary.</exception>
    public OperatorSum ApplyToOperator(string localOperator, int steps = 1)
    {
        var wires = new Wires(Wires);
        var given = WordReader.ReadOperator(wires, localOperator);
        return new(
            [steps == 0 ? given : Forwards(wires, steps).Apply(given, Math.Abs((long)steps))],
            [],
            isOverCells: false
        );
    }

    /// <summary>Uᵗ·H·U⁻ᵗ for a sum H over all cells, on all long rings and for all values of any free angles.</summary>
    /// <param name="hamiltonian">
    /// An expression such as <c>J*ZZ + h*X[1]</c>. A bare matrix starts from every wire.
    /// </param>
    /// <param name="couplings">The names of the unknowns in it.</param>
    /// <param name="steps">The t, which may be zero or negative.</param>
    /// <exception cref="InputException">The expression is malformed, or does not fit the wires.</exception>
    /// <exception cref="InvalidMpuException">The model is not unitary.</exception>
    public OperatorSum ApplyToHamiltonian(string hamiltonian, IReadOnlyList<string>? couplings = null, int steps = 1)
    {
        var wires = new Wires(Wires);
        string[] names = [.. couplings ?? []];
        if (names.Intersect(Form.Parameters).FirstOrDefault() is { } both)
        {
            throw new ArgumentException(
                $"{both} names both a coupling and an angle of the model, which the image could not tell apart"
            );
        }

        var parts = WordReader.ReadSum(wires, hamiltonian, names);
        var evolution = steps == 0 ? null : Forwards(wires, steps);
        return new(
            [.. parts.Select(part => evolution?.ApplyToSum(part, Math.Abs((long)steps)) ?? part)],
            names,
            isOverCells: true
        );
    }

    /// <summary>The model as the rule of a cellular automaton, which forgets a phase for each site.</summary>
    /// <exception cref="ArgumentException">It is a circuit with a free angle.</exception>
    /// <exception cref="InvalidMpuException">The model is not unitary.</exception>
    public Mpu AsRule()
    {
        _ = PeriodicCircuit?.Body.ExactLayers();
        var wires = new Wires(Wires);
        var evolution = Evolution.Of(this, wires);
        var chain = PeriodicCircuit?.Chain ?? (Form as RuleForm)?.Chain ?? new(Wires, 1);
        var rule = Rule.Of(wires, generator => evolution.Apply(generator));
        return new(new RuleForm(chain, rule), Symmetry.Block(Form.Period), Provenance);
    }

    private Evolution Forwards(Wires wires, int steps) =>
        Evolution.Of(steps > 0 ? this : new(Form.Composable.Adjoint(), null), wires);
}
