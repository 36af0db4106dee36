// The one identity behind a certificate of a finite circuit: G·(A⊗B⊗…)·G† = c·A′⊗B′⊗…, for a gate G and patches. It is
// multiplied out once for each arrangement of patches without angles. If they commute with the axis of a rotation, that
// settles every angle.
//
// A phase e^(iθ) of c is dropped. Once a unitary generator is back, the determinant shows that these have cancelled.
// For all antiunitary ones it shows that they come to the same, which an overall phase of the circuit removes.

namespace MpuExact;

/// <summary>Patches side by side, each with the places of its wires among all of theirs, and a constant c.</summary>
internal sealed record Arrangement((Patch Patch, int[] Places)[] Parts, Cyclotomic[] Scalars);

internal sealed class PatchMoves
{
    private readonly IReadOnlyList<Generator> _generators;
    private readonly int _dimension;
    private readonly Dictionary<Patch, Patch> _stored = [];
    private readonly Dictionary<Meeting, Arrangement?> _known = [];

    /// <summary>For a symmetry that is given on so many wires of a dimension.</summary>
    public PatchMoves(Symmetry symmetry, int dimension, int wires)
    {
        (_generators, _dimension) = (symmetry.All, dimension);
        AtRest = InParts(
            new(dimension, wires, [.. symmetry.All.Select(g => AngleMatrix.Of(g.Acting))], symmetry.Discrete.Count())
        );
    }

    /// <summary>The symmetry on one cell.</summary>
    public Arrangement AtRest { get; }

    /// <summary>Passes a gate on some places of an arrangement, unless that takes a patch above a size.</summary>
    /// <param name="parts">The patches that it touches.</param>
    /// <param name="gate">The gate.</param>
    /// <param name="places">Its places.</param>
    /// <param name="largest">The size.</param>
    /// <param name="after">What they become, or null if they stay as they are.</param>
    public bool TryPass(
        (Patch Patch, int[] Places)[] parts,
        Gate gate,
        int[] places,
        long largest,
        out Arrangement? after
    )
    {
        var meeting = new Meeting(parts, gate.Kind, places);
        if (_known.TryGetValue(meeting, out after))
        {
            return true;
        }

        if (parts.Aggregate(BigInteger.One, (size, part) => size * part.Patch.Size) > largest)
        {
            return false;
        }

        var before = parts
            .Select(part => part.Patch)
            .Aggregate((a, b) => a.Beside(b))
            .Moved([.. parts.SelectMany(part => part.Places)]);
        AngleMatrix InPlace(AngleMatrix matrix) => SiteOrder.Embed(matrix, _dimension, places, before.Wires);
        if (gate.Axis is null || !Commutes(before, InPlace(AngleMatrix.Of(gate.Axis.Generator))))
        {
            // G·(M·K)·G† = (G·M·Gᵀ)·K.
            var unitary = InPlace(gate.Unitary);
            var inverse = unitary.Adjoint();
            var image = before.Map(
                (matrix, k) => unitary * matrix * (_generators[k].IsAntiunitary ? inverse.Conjugate() : inverse)
            );
            if (image.Size > largest)
            {
                return false;
            }

            after = gate.Axis is null && image.Equals(before) ? null : InParts(image);
        }

        if (Array.TrueForAll(parts, part => part.Patch.IsExact) && (gate.Axis is null || after is null))
        {
            _known[meeting] = after;
        }

        return true;
    }

    /// <summary>Whether e^(iθH) keeps a patch for all θ. Past K, it becomes e^(−iθ·H̄).</summary>
    private bool Commutes(Patch patch, AngleMatrix h) =>
        patch
            .Operators.Zip(_generators)
            .All(op =>
                (h * op.First).Equals(op.First * (op.Second.IsAntiunitary ? h.Conjugate().Map(term => -term) : h))
            );

    private Arrangement InParts(Patch whole)
    {
        List<(Patch, int[])> parts = [];
        Cyclotomic[] scalars = [.. _generators.Where(generator => !generator.IsCharge).Select(_ => Cyclotomic.One)];
        foreach (var (part, places) in whole.Split([.. Enumerable.Range(0, whole.Wires)]))
        {
            var (scaled, factors) = part.Scaled();
            parts.Add((!scaled.IsExact || _stored.TryAdd(scaled, scaled) ? scaled : _stored[scaled], places));
            scalars = [.. scalars.Zip(factors, (a, b) => a * b)];
        }

        return new([.. parts], scalars);
    }

    /// <summary>Patches at their places, with a gate or an axis at its places.</summary>
    private readonly record struct Meeting((Patch Patch, int[] Places)[] Parts, object Kind, int[] Places)
    {
        public bool Equals(Meeting other) =>
            Kind.Equals(other.Kind)
            && Places.SequenceEqual(other.Places)
            && Parts.Length == other.Parts.Length
            && Parts
                .Zip(other.Parts)
                .All(p => p.First.Patch.Equals(p.Second.Patch) && p.First.Places.SequenceEqual(p.Second.Places));

        public override int GetHashCode() => HashCode.Combine(Kind, Parts[0].Patch, Parts[^1].Patch, Places[0]);
    }
}
