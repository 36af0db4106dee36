// The invariants at a cut, from the defects that crossed it. One that carries the representation F to the right is a
// shift of F: it multiplies e^ind by dim F and the flow by Tr F, and the class of y by that of F. The characters are
// constant on the torus of all angles, so they are taken at 0.

namespace MpuExact;

internal static class CutAction
{
    /// <summary>What a push has proved at its cut. If it went through the inverse circuit, the sign is −1.</summary>
    public static SymmetryProof Of(Push push, Symmetry symmetry, int sign = 1)
    {
        var counts = push.Front.Crossings.AggregateBy(
            crossing => push.Table.AtZero(crossing.Defect),
            BigInteger.Zero,
            (sum, crossing) => sum + sign * crossing.Count
        );
        var rightwards = counts.Where(crossing => !crossing.Value.IsZero).ToList();

        IBondAction Leftwards(Defect defect) =>
            new LeftShift(
                (int)push.Circuit.Chain.DimensionOf(defect.Sites),
                [.. defect.Generators.Concat(defect.Charges).Select(matrix => matrix.AtZero)]
            );
        return new(
            [.. rightwards.Select(crossing => (Leftwards(crossing.Key), -crossing.Value))],
            [.. symmetry.Discrete.Select(_ => Cyclotomic.One)]
        );
    }
}
