// The order of guesses, from the plainest:
//
//   1. The entries as they stand, MPU or not. An entry may be moved only by what no closed path makes significant.
//   2. The same in a small field that was not asked for.
//   3. An MPU behind any gauge, scale and phase.
//   4. The entries in the diagonal gauge that makes a spanning tree of them 1, MPU or not.
//   5. One simple block that is no MPU, behind any gauge, scale and phase.
//
// Guesses 2 and 3 are made many times over, so they must also turn out unitary. A tensor that is not unitary is written
// only if the floats show that the arrays are not unitary either.

namespace MpuExact;

public sealed partial class ArrayImporter
{
    /// <summary>A gauge that magnifies rounding by less than this is never blamed for a failure.</summary>
    private const int HarmlessCondition = 4;

    /// <summary>The conductors that are tried unasked, by degree up to 8.</summary>
    private static readonly int?[] SmallFields = [4, 3, 8, 12, 5, 7, 9, 16, 24, 20, 15];

    /// <summary>Those of degree 16 cost more than all the others, so they are tried last.</summary>
    private static readonly int?[] LargerFields = [32, 48, 40];

    /// <summary>
    /// The exact model of some arrays. Small fields are tried unasked, and a numerical gauge, scale and phase are
    /// removed if need be.
    /// </summary>
    /// <param name="arrays">
    /// A cell, which gives a tensor; an open chain, which gives the tensor that its bulk repeats; or a brickwork, which
    /// gives a circuit.
    /// </param>
    /// <param name="symmetry">That of the cell, as the arrays' <c>SymmetryOf</c> gives it.</param>
    /// <exception cref="InputException">No exact form is found.</exception>
    /// <exception cref="InconclusiveException">The arrays are too ill-conditioned to tell.</exception>
    /// <exception cref="ArgumentException">The symmetry has another dimension, or a gate is not unitary.</exception>
    public ImportedModel Import(ArrayModel arrays, Symmetry? symmetry = null)
    {
        symmetry = arrays.Fitting(symmetry);
        var cell = !arrays.IsOpen ? arrays : arrays.RepeatingBulk(symmetry.Dimension) ?? throw NoBulk(arrays);
        var found = Find(new GivenCell(cell));
        LargestDeviation = Math.Max(LargestDeviation, found.Deviation ?? 0);
        var model = cell.IsBrickwork
            ? BrickworkOf(found.Tensor.OnRing(1), cell, symmetry)
            : Mpu.FromTensor(found.Tensor, symmetry);
        string[] notes = arrays.IsOpen ? [arrays.NoteOnEnds()] : [];
        return new(model.WithNotes(notes))
        {
            IsAsGiven = found.Deviation is not null,
            Scale = Math.Exp(found.LogScale),
            Phase = found.Phase,
            Distance = found.Distance,
        };
    }

    /// <summary>
    /// Like <see cref="ToMatrix"/>, but small fields are tried unasked, and only an entry that is small beside the
    /// largest is taken for zero.
    /// </summary>
    /// <exception cref="InputException">It does not have two axes, or an entry is not recognised.</exception>
    public Matrix ImportMatrix(NumpyArray array) =>
        ToMatrixIn([Conductor, .. SmallFields, .. LargerFields], array, hasAnyScale: true);

    private static Mpu BrickworkOf(Matrix gate, ArrayModel arrays, Symmetry symmetry) =>
        PeriodicCircuit.On(arrays.SiteDimensions[0], cell: 2).Then(gate, 0).Then(gate, 1).ToMpu(symmetry);

    private static InputException NoBulk(ArrayModel arrays) =>
        new InputException(
            arrays.Arrays[0].Place,
            $"this is an open chain of {arrays.Arrays.Count} sites whose inner tensors do not repeat, so it has no "
                + "exact infinite chain. Give one period as it was before any compression, which gives each "
                + "bond its own gauge; a true cell with these bonds can be started from its second site"
        ).MendedBy(RemedyKind.Estimate);

    private static InputException Refusal(InputException failure, ArrayModel arrays, bool mayBeMpu)
    {
        string what = arrays.IsBrickwork ? "scale or phase" : "gauge, scale or phase";
        string layout = arrays.IsBrickwork ? "" : $"; check that the axes are {arrays.Arrays[0].Layout}";
        string finding = mayBeMpu
            ? $"No exact form was found in another {what} either. A circuit of named gates may have any angles"
            : $"Nor is this near a unitary in any {what}{layout}";
        return new InputException(failure.Place, $"{failure.Cause}. {finding}").MendedBy(RemedyKind.Estimate);
    }

    private Guess Find(GivenCell given)
    {
        var arrays = given.Arrays;
        InputException? failure = null;
        Guess? AsItStands(int?[] conductors)
        {
            try
            {
                return FirstIn(conductors, given.AsItStands);
            }
            catch (InputException e)
            {
                failure ??= e;
                return null;
            }
        }

        // A gate or a bulk that is a multiple of a unitary is rescaled, even if it is exact.
        var plain = AsItStands([Conductor]);
        bool hasFreeScale = arrays.IsBrickwork || arrays.IsBulk;
        if (plain is not null && (!hasFreeScale || plain.Tensor.OnRing(1).IsUnitary) && given.Bears(plain))
        {
            return plain;
        }

        var inField = plain is null ? AsItStands(SmallFields) : null;
        if (inField is not null && GaugeRemoval.IsUnitary(inField.Tensor))
        {
            return inField;
        }

        double tolerance = Tolerance ?? arrays.Precision.AfterGauge;
        var form = CanonicalForm.Of(given.Balanced, tolerance, out _) is { IsUnitaryOnOneSite: true } f ? f : null;
        int?[] fields = [Conductor, .. SmallFields.Concat(LargerFields).Except([Conductor])];
        if (form is not null && new GaugeRemoval(form, arrays.Precision, tolerance).Find(fields) is { } ungauged)
        {
            return ungauged;
        }

        var inTree = arrays.IsBrickwork ? [] : TreeGauge.Guesses(given, fields.Except(LargerFields), tolerance);
        var ofBlock =
            arrays.IsBrickwork || form is not null
                ? []
                : BlockGauge.Guesses(given, fields.Except(LargerFields), tolerance);
        if (inTree.Concat(ofBlock).Prepend(plain ?? inField).OfType<Guess>().FirstOrDefault(given.Bears) is { } other)
        {
            return other;
        }

        double rounding = given.Condition * arrays.Precision.Epsilon;
        throw given.Condition > HarmlessCondition && !(Residuals.RoundingGain * rounding <= tolerance)
            ? InconclusiveException.IllConditioned(rounding)
            : Refusal(failure ?? given.RoundedAway(), arrays, mayBeMpu: form is not null);
    }

    /// <summary>What is read in the first field that has every entry.</summary>
    /// <exception cref="InputException">None has; this is the failure in the first.</exception>
    private T FirstIn<T>(int?[] conductors, Func<EntryReader, T> read)
    {
        InputException? first = null;
        foreach (int? conductor in conductors)
        {
            try
            {
                return read(new(Tolerance, conductor));
            }
            catch (InputException e)
            {
                first ??= e;
            }
        }

        throw first!;
    }
}
