// What gates do to exact defects. A defect without angles is scaled to a first entry of 1, and is stored once. What a
// gate did to such defects is remembered, and so is whether they commute with a rotation's axis, which settles every
// angle at once. So a circuit that is symmetric for a local reason costs one lookup for each gate.

namespace MpuExact;

/// <summary>
/// The pieces after a gate, or null if it changed nothing; and a scalar left over for each generator.
/// </summary>
internal sealed record Outcome(DefectPiece<Defect>[]? Pieces, Cyclotomic[]? Scalars)
{
    public static readonly Outcome Unchanged = new(null, null);
}

/// <summary>Not thread-safe.</summary>
internal sealed class DefectTable
{
    /// <summary>A defect on at most so many sites is tried on every way of dividing them.</summary>
    public const int WidestFullySplit = 5;

    private readonly int _dimension;
    private readonly Dictionary<Defect, Defect> _stored = new(
        EqualityComparer<Defect>.Create(
            (x, y) => x!.Sites == y!.Sites && x.Operators.SequenceEqual(y.Operators),
            defect => defect.Operators.Aggregate(defect.Sites, HashCode.Combine)
        )
    );
    private readonly Dictionary<Meeting<Defect>, Outcome> _outcomes = new(new SameMeeting());

    /// <summary>For a symmetry that is given on so many sites of a dimension.</summary>
    public DefectTable(Symmetry symmetry, int dimension, int sites)
    {
        _dimension = dimension;
        IsAntiunitary = [.. symmetry.All.Select(generator => generator.IsAntiunitary)];
        var cell = new Defect(
            sites,
            [.. symmetry.Discrete.Select(generator => AngleMatrix.Of(generator.Matrix))],
            [.. symmetry.Charges.Select(charge => AngleMatrix.Of(charge.Acting))]
        );
        AtRest = InPieces(cell).Pieces!;
    }

    public IReadOnlyList<DefectPiece<Defect>> AtRest { get; }

    /// <summary>For each operator of a defect, whether it is the matrix M of an antiunitary M·K.</summary>
    public IReadOnlyList<bool> IsAntiunitary { get; }

    /// <summary>What a gate does, or null if the defect before or after it is larger than a given size.</summary>
    public Outcome? Of(Meeting<Defect> meeting, long largest)
    {
        bool areStored = Array.TrueForAll(meeting.Parts, part => part.Defect.IsExact);
        if (areStored && _outcomes.TryGetValue(meeting, out var known))
        {
            return known;
        }

        var outcome = Compute(meeting, largest);
        if (areStored && outcome is not null && (meeting.Gate.Axis is null || outcome == Outcome.Unchanged))
        {
            _outcomes[meeting] = outcome;
        }

        return outcome;
    }

    /// <summary>The stored defect that one becomes where all free angles are 0, up to scalars.</summary>
    public Defect AtZero(Defect defect) => Scaled(defect.Map(matrix => AngleMatrix.Of(matrix.AtZero))).Defect;

    /// <summary>The lists of places that are tried as one side of a split.</summary>
    private static IEnumerable<int[]> Sides(int sites)
    {
        int[] all = [.. Enumerable.Range(0, sites)];
        if (sites > WidestFullySplit)
        {
            return all.Select(place => new[] { place }).Concat(all[2..^1].Select(count => all[..count]));
        }

        // Each set without the last place stands for itself and its complement.
        var sets = Enumerable.Range(1, (1 << (sites - 1)) - 1);
        return sets.Select(set => Array.FindAll(all, place => (set >> place) % 2 == 1));
    }

    private Outcome? Compute(Meeting<Defect> meeting, long largest)
    {
        if (meeting.Parts.Aggregate(BigInteger.One, (size, part) => size * part.Defect.Size) > largest)
        {
            return null;
        }

        int[] places = [.. meeting.Parts.SelectMany(part => part.Places)];
        var sideBySide = meeting.Parts.Select(part => part.Defect).Aggregate(Defect.Beside);
        var before = sideBySide.Map(matrix => SiteOrder.Moved(matrix, _dimension, places));
        AngleMatrix InPlace(AngleMatrix matrix) => SiteOrder.Embed(matrix, _dimension, meeting.Places, places.Length);

        if (meeting.Gate.Axis is { } axis)
        {
            var generator = InPlace(AngleMatrix.Of(axis.Generator));
            AngleMatrix Passed(int part) =>
                IsAntiunitary[part] ? generator.Conjugate().Map(matrix => -matrix) : generator;
            if (before.Parts.All(part => (generator * before[part]).Equals(before[part] * Passed(part))))
            {
                return Outcome.Unchanged;
            }
        }

        var gate = InPlace(meeting.Gate.Unitary);
        var inverse = gate.Adjoint();

        // G·(M·K)·G† = (G·M·Gᵀ)·K.
        var after = before.Map((matrix, part) => gate * matrix * (IsAntiunitary[part] ? inverse.Conjugate() : inverse));
        if (after.Operators.SequenceEqual(before.Operators) && meeting.Gate.Axis is null)
        {
            return Outcome.Unchanged;
        }

        return after.Size <= largest ? InPieces(after) : null;
    }

    private Outcome InPieces(Defect defect)
    {
        List<DefectPiece<Defect>> pieces = [];
        var scalars = Array.ConvertAll(defect.Generators, _ => Cyclotomic.One);
        foreach (var piece in Split(new(defect, [.. Enumerable.Range(0, defect.Sites)])))
        {
            var (scaled, factors) = Scaled(piece.Defect);
            pieces.Add(piece with { Defect = scaled });
            scalars = [.. scalars.Zip(factors, (a, b) => a * b)];
        }

        return new([.. pieces], Array.TrueForAll(scalars, scalar => scalar == 1) ? null : scalars);
    }

    private IEnumerable<DefectPiece<Defect>> Split(DefectPiece<Defect> whole)
    {
        int sites = whole.Places.Length;
        foreach (int[] side in Sides(sites))
        {
            int[] order = [.. side, .. Enumerable.Range(0, sites).Except(side)];
            int[] destinations = [.. Enumerable.Range(0, sites).Select(place => Array.IndexOf(order, place))];
            var sideFirst = whole.Defect.Map(matrix => SiteOrder.Moved(matrix, _dimension, destinations));
            if (sideFirst.Split(side.Length, (int)Powers.Capped(_dimension, side.Length)) is var (left, right))
            {
                int[] places = Array.ConvertAll(order, place => whole.Places[place]);
                return [.. Split(new(left, places[..side.Length])), .. Split(new(right, places[side.Length..]))];
            }
        }

        return [whole];
    }

    /// <summary>
    /// A generator's factor e^(iθ)·c·M becomes M, with a first entry of 1, and leaves the scalar c. The phases e^(iθ)
    /// are dropped. If a unitary generator comes back they have cancelled, as its determinant shows. For every
    /// antiunitary one they come to the same, which an overall phase of the circuit removes.
    /// </summary>
    private (Defect Defect, Cyclotomic[] Scalars) Scaled(Defect defect)
    {
        static (AngleMatrix Matrix, Cyclotomic Scalar) Of(AngleMatrix factor)
        {
            if (factor.Terms.Take(2).ToArray() is not [var (_, only)])
            {
                return (factor, 1);
            }

            var first = only.Entries.First().Value;
            return (AngleMatrix.Of(only / first), first);
        }

        var factors = Array.ConvertAll(defect.Generators, Of);
        var scaled = new Defect(defect.Sites, [.. factors.Select(factor => factor.Matrix)], defect.Charges);
        if (scaled.IsExact && !_stored.TryAdd(scaled, scaled))
        {
            scaled = _stored[scaled];
        }

        return (scaled, [.. factors.Select(factor => factor.Scalar)]);
    }

    /// <summary>The same defects at the same places, and the same gate or a rotation about the same axis.</summary>
    private sealed class SameMeeting : IEqualityComparer<Meeting<Defect>>
    {
        public bool Equals(Meeting<Defect> x, Meeting<Defect> y)
        {
            bool same =
                x.Gate.Kind == y.Gate.Kind && x.Places.SequenceEqual(y.Places) && x.Parts.Length == y.Parts.Length;
            for (int k = 0; same && k < x.Parts.Length; k++)
            {
                same = x.Parts[k].Defect == y.Parts[k].Defect && x.Parts[k].Places.SequenceEqual(y.Parts[k].Places);
            }

            return same;
        }

        public int GetHashCode(Meeting<Defect> meeting) =>
            HashCode.Combine(
                System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(meeting.Gate.Kind),
                meeting.Parts[0].Defect,
                meeting.Parts[^1].Defect,
                meeting.Places[0]
            );
    }
}
