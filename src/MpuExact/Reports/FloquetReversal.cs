namespace MpuExact;

/// <summary>
/// The other meaning of time reversal. A symmetry T has T·U·T⁻¹ = U, but a drive whose Hamiltonian is real has
/// T·U·T⁻¹ = U†, and whoever gave T may have meant that.
/// </summary>
internal static class FloquetReversal
{
    /// <summary>A note for each antiunitary generator that takes a model to its inverse, and not to itself.</summary>
    public static IEnumerable<string> NotesOn(Mpu model) =>
        from generator in model.Symmetry.All
        where generator.IsAntiunitary && Reverses(generator, model)
        let name = generator.Name
        select $"the model has {name}·U·{name}⁻¹ = U†, which is the time reversal of Floquet theory. "
            + $"A symmetry needs {name}·U·{name}⁻¹ = U, and the invariants here are for that alone";

    private static bool Reverses(Generator generator, Mpu model)
    {
        try
        {
            var bare = model.WithSymmetry(Symmetry.None(model.PhysicalDimension));
            var turn = new Mpu(
                new CircuitForm(PeriodicCircuit.On(model.PhysicalDimension).Then(generator.Matrix)),
                null
            );
            var reversed = turn * bare.Conjugate() * turn.Adjoint();
            return reversed.Relate(bare.Adjoint()).Equal && !reversed.Relate(bare).Equal;
        }
        catch (Exception e) when (e is ArgumentException or LimitExceededException or NotConstructedException)
        {
            // The note is only a hint, so a model that cannot be related gets none.
            return false;
        }
    }
}
