// The arithmetic of a Front in floating point. A defect is dense, and is split or put back to rest whenever it is
// within a threshold of that. What each such step changes is added up along the gates, so that many small faults make a
// large residual. A gate on a block of dimension n costs n² for each way of splitting it.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <summary>
/// What a symmetry has become on a few sites: a unitary for each generator, then a traceless part of each charge.
/// </summary>
internal sealed class FloatDefect(int sites, FloatMatrix[] operators)
{
    public int Sites => sites;

    public FloatMatrix[] Operators => operators;
}

internal sealed class FloatDefects : IDefects<FloatDefect>
{
    private readonly GateSequence _circuit;
    private readonly FloatGates _gates;
    private readonly Symmetry _symmetry;
    private readonly int _generators;
    private readonly double _threshold;
    private readonly double _tolerance;
    private readonly List<FloatDefect> _atRest = [];
    private readonly Dictionary<(int, string), ChosenSites> _places = [];
    private readonly Complex[] _scalars;

    /// <summary>For each site, the sum of the changes along the worst path of gates that leads to it.</summary>
    private readonly double[] _errors;

    /// <param name="circuit">The circuit.</param>
    /// <param name="gates">The values of its gates.</param>
    /// <param name="symmetry">That of a cell.</param>
    /// <param name="threshold">The largest change that is made.</param>
    /// <param name="tolerance">The largest that could be made.</param>
    public FloatDefects(GateSequence circuit, FloatGates gates, Symmetry symmetry, double threshold, double tolerance)
    {
        (_circuit, _gates, _threshold, _tolerance) = (circuit, gates, threshold, tolerance);
        (_symmetry, _generators) = (symmetry, symmetry.Discrete.Count());
        _scalars = [.. Enumerable.Repeat(Complex.One, _generators)];
        _errors = new double[circuit.Sites];

        static FloatMatrix Traceless(FloatMatrix q) => q - q.Trace() / q.RowCount * Identity(q.RowCount);
        int cell = circuit.Chain.WidthOf(symmetry.Dimension)!.Value;
        var charges = symmetry.Charges.Select(charge => Traceless(FloatSymmetry.InSteps(charge)));
        var whole = new FloatDefect(cell, [.. symmetry.Discrete.Select(rho => rho.Matrix.ToFloats()), .. charges]);
        List<DefectPiece<FloatDefect>> pieces = [];
        foreach (var (piece, _) in Split(new(whole, [.. Range(cell)])))
        {
            pieces.Add(piece with { Defect = NearestAtRest(piece.Defect)?.Defect ?? piece.Defect });
            _atRest.Add(pieces[^1].Defect);
        }

        AtRest = pieces;
    }

    public IReadOnlyList<DefectPiece<FloatDefect>> AtRest { get; }

    /// <summary>The dimension of the largest block that is followed.</summary>
    public long Largest { get; set; }

    /// <summary>Once the symmetry is back, the λ in U·ρ·U† = λ·ρ, for each generator.</summary>
    public IReadOnlyList<Complex> Scalars => _scalars;

    public double Error => _errors.Max();

    /// <summary>The smallest change that was not made, though it is within the tolerance.</summary>
    public double NearestMiss { get; private set; } = double.PositiveInfinity;

    private int Dimension => _circuit.Chain.SiteDimension;

    /// <summary>Whether one of the operators of a defect is the matrix M of an antiunitary M·K.</summary>
    public bool IsAntiunitary(int part) => _symmetry.All[part].IsAntiunitary;

    public long Weight(FloatDefect defect) => defect.Sites;

    public DefectPiece<FloatDefect>[]? After(Meeting<FloatDefect> meeting)
    {
        int sites = meeting.Parts.Sum(part => part.Places.Length);
        if (_circuit.Chain.DimensionOf(sites) > Largest)
        {
            return null;
        }

        var (gate, under) = (_gates.Of(meeting.Gate), PlacesOf(sites, meeting.Places));
        FloatMatrix Passed(int part) => IsAntiunitary(part) ? gate.Conjugate() : gate;
        var operators = Range(_symmetry.All.Count)
            .Select(part => under.Between(gate, Joined(meeting.Parts, sites, part), Passed(part)));
        var whole = new DefectPiece<FloatDefect>(new(sites, [.. operators]), [.. Range(sites)]);

        // A gate on one site makes no new factors.
        var pieces = meeting.Places.Length == 1 ? [(whole, 0.0)] : Split(whole);
        double error = pieces.Sum(piece => piece.Item2);
        List<DefectPiece<FloatDefect>> settled = [];
        foreach (var (piece, _) in pieces)
        {
            var (defect, phases, distance) = NearestAtRest(piece.Defect) ?? (piece.Defect, [], 0);
            foreach (var (generator, phase) in phases.Index())
            {
                _scalars[generator] *= phase;
            }

            error += distance;
            settled.Add(piece with { Defect = defect });
        }

        int[] wires = Array.ConvertAll(_circuit.Gates[meeting.Index].Sites, site => site % _errors.Length);
        double total = wires.Max(wire => _errors[wire]) + error;
        Array.ForEach(wires, wire => _errors[wire] = total);
        return [.. settled];
    }

    /// <summary>A generator's or a charge's part of some defects, applied to the columns of a matrix.</summary>
    /// <remarks>The K of an antiunitary one is left to the caller.</remarks>
    public FloatMatrix Apply(IEnumerable<DefectPiece<FloatDefect>> pieces, int sites, int part, FloatMatrix x)
    {
        FloatMatrix Of(DefectPiece<FloatDefect> piece, FloatMatrix y) =>
            PlacesOf(sites, piece.Places).Apply(piece.Defect.Operators[part], y);
        return part < _generators
            ? pieces.Aggregate(x, (y, piece) => Of(piece, y))
            : Sum(pieces.Select(piece => Of(piece, x)));
    }

    public ChosenSites PlacesOf(int sites, int[] chosen)
    {
        var key = (sites, new string(Array.ConvertAll(chosen, place => (char)place)));
        return _places.TryGetValue(key, out var places) ? places : _places[key] = new(Dimension, sites, chosen);
    }

    private FloatMatrix Joined(DefectPiece<FloatDefect>[] parts, int sites, int part) =>
        parts is [var only]
            ? only.Defect.Operators[part]
            : Apply(parts, sites, part, Identity((int)Math.Pow(Dimension, sites)));

    private bool IsMade(double change)
    {
        NearestMiss = change > _threshold && change <= _tolerance ? Math.Min(NearestMiss, change) : NearestMiss;
        return change <= _threshold;
    }

    /// <summary>The finest pieces, each with the change that was made to split it off.</summary>
    private List<(DefectPiece<FloatDefect>, double)> Split(DefectPiece<FloatDefect> whole)
    {
        int sites = whole.Places.Length;
        var subsets = Enumerable.Range(1, (1 << sites) - 1).Where(subset => 2 * int.PopCount(subset) <= sites);
        foreach (int subset in subsets.OrderBy(int.PopCount))
        {
            int[] inner = [.. Range(sites).Where(place => (subset >> place & 1) == 1)];
            var places = PlacesOf(sites, inner);
            var halves = whole
                .Defect.Operators.Select(
                    (f, part) => part < _generators ? places.Factors(f, _tolerance) : places.Summands(f, _tolerance)
                )
                .TakeWhile(half => half.Distance <= _tolerance)
                .ToList();
            double change = halves.Select(half => half.Distance).DefaultIfEmpty().Max();
            if (halves.Count == whole.Defect.Operators.Length && IsMade(change))
            {
                DefectPiece<FloatDefect> On(int[] some, IEnumerable<FloatMatrix> operators) =>
                    new(new(some.Length, [.. operators]), Array.ConvertAll(some, place => whole.Places[place]));
                var rest = On([.. Range(sites).Except(inner)], halves.Select(half => half.Outer));
                return [(On(inner, halves.Select(half => half.Inner)), change), .. Split(rest)];
            }
        }

        return [(whole, 0)];
    }

    /// <summary>The piece at rest that a defect is, up to a phase for each generator; or null.</summary>
    private (FloatDefect Defect, Complex[] Phases, double Distance)? NearestAtRest(FloatDefect defect)
    {
        foreach (var atRest in _atRest.Where(atRest => atRest.Sites == defect.Sites))
        {
            var pairs = atRest.Operators.Zip(defect.Operators).ToList();
            Complex[] phases =
            [
                .. pairs
                    .Take(_generators)
                    .Select(p => Complex.FromPolarCoordinates(1, Overlap(p.First, p.Second).Phase)),
            ];
            var differences = pairs.Select((p, part) => p.Second - (part < _generators ? phases[part] : 1) * p.First);
            double distance = differences.Select(f => f.Norm() / Math.Sqrt(f.RowCount)).DefaultIfEmpty().Max();
            if (IsMade(distance))
            {
                return (atRest, phases, distance);
            }
        }

        return null;
    }
}
