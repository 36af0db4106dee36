// The invariants at the middle cut of a finite operator, which has its own tensor and gauge on every site.
//
// In the Schmidt gauge each equation of the uniform case holds site by site, with a z or an h on each bond, so each
// site has its own residual. The sites near the ends may fail, and the report says so; the others must pass.
//
//   Unitarity   Words grow from the right end to the left one, and each site must keep their traces.
//   Index       Words grow from the middle cut until l·r = d²ᵏ, which takes k sites.
//   Symmetry    X ↦ Σ U†·X·B/d is taken from the left end to the middle, where it has become z. From there z is
//               carried outwards for as long as z·B = U·z′.
//
// A ring that was written as an open chain has a second bond, from end to end, which keeps l·r below d²ᵏ by a constant
// factor. That factor cancels from r/l, and operators that stay away from the ends leave the second bond alone.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

internal sealed class OpenChainEstimate
{
    private const string OnlyAMean =
        "the residual of an open chain is a mean over states, and does not see a fault that only rare states meet";

    private readonly Symmetry _symmetry;
    private readonly Residuals _residuals;
    private readonly SchmidtChain _chain;
    private readonly ChainBonds _bonds;
    private readonly int _sitesInCell;
    private readonly List<string> _notes = [];

    public OpenChainEstimate(ArrayModel arrays, Symmetry symmetry, Residuals residuals)
    {
        (_symmetry, _residuals, _sitesInCell) = (symmetry, residuals, arrays.SitesIn(symmetry.Dimension));
        _chain = new SchmidtChain(arrays.ToFloats(), residuals.NoiseAfterGauge).InCells(_sitesInCell);
        _bonds = new(_chain, Middle, residuals);
        if (arrays.Arrays.Count % _sitesInCell > 0)
        {
            _notes.Add(
                $"the last {arrays.Arrays.Count % _sitesInCell} of the sites fill no cell, and were not looked at"
            );
        }
    }

    private int Length => _chain.Sites.Count;

    private int Middle => Length / 2;

    private BondCut Cut => _chain.CutBefore(Middle);

    /// <summary>The norm, on each site, of the first two conditions for unitarity.</summary>
    public static double[] UnitarityDefects(SchmidtChain chain, Residuals residuals)
    {
        var end = chain.CutBefore(chain.Sites.Count);
        return [.. WordPair.Grow(end, residuals).Select(words => words.Defect).Reverse()];
    }

    public MpuEstimate Run()
    {
        _residuals.AllowFor(_chain.Condition);
        if (Length == 0)
        {
            throw _residuals.Failure(RefusalReason.NotUnitary, "unitarity", 1);
        }

        double[] unitarity = UnitarityDefects(_chain, _residuals);
        _residuals.Require(RefusalReason.NotUnitary, $"unitarity {At(Middle)}", unitarity[Middle]);
        var range = FindRange();
        int end = Math.Max(1, Math.Min(Length / 3, 2 * (range?.Sites ?? Length) + 2));
        int firstSound = RequireBulk(RefusalReason.NotUnitary, "unitarity", unitarity, end);
        _ = _symmetry.FinitePart;
        foreach (var (what, rho) in FloatSymmetry.Elements(_symmetry))
        {
            var (defects, phase) = _bonds.Defects(rho);
            firstSound = Math.Max(firstSound, RequireBulk(RefusalReason.NotSymmetric, what, defects, end));
            if (_notes.Count == 0)
            {
                _residuals.Require(RefusalReason.NotSymmetric, $"{what}, which holds only up to a phase,", phase);
            }
        }

        var estimate = range switch
        {
            { IsRing: true } when _notes.Count == 0 => AtMiddleOfRing(range),
            _ when _notes.Count == 0 => AsAWhole(isLocal: range is not null),
            { IsRing: false } when Middle - range.Sites >= firstSound => AtMiddle(
                range,
                firstSound,
                0,
                _bonds.FromLeftEnd
            ),
            _ => throw TooShort(),
        };
        return estimate.Amended(report => report.WithNotes([.. _notes, OnlyAMean]));
    }

    private static InconclusiveException TooShort() =>
        new("the chain is too short to tell: its operator reaches from the middle cut to an end, so it has no bulk");

    private string At(int cell) => $"at site {cell * _sitesInCell}";

    /// <summary>
    /// Requires all but so many sites at each end to pass, and gives the first from which on they do.
    /// </summary>
    private int RequireBulk(RefusalReason reason, string what, double[] defects, int end)
    {
        foreach (int site in Range(Length).OrderBy(site => Math.Abs(site - Middle)))
        {
            bool isInBulk = site == Middle || (site >= end && site < Length - end);
            if (isInBulk || defects[site] <= _residuals.Tolerance)
            {
                _residuals.Require(reason, $"{what} {At(site)}", defects[site]);
            }
        }

        int[] failing = [.. Range(Length).Where(site => !(defects[site] <= _residuals.Tolerance))];
        int first = failing.Where(site => site < Middle).DefaultIfEmpty(-1).Max() + 1;
        int beyond = failing.Where(site => site > Middle).DefaultIfEmpty(Length).Min();
        if (failing.Length > 0)
        {
            _notes.Add(
                $"{what} fails at the ends of the chain. It holds from site {first * _sitesInCell} to site "
                    + $"{beyond * _sitesInCell - 1}, and the invariants are those of that bulk"
            );
        }

        return first;
    }

    /// <summary>The k and the index of the middle cut, or null if words do not settle before the left end.</summary>
    private CutRange? FindRange()
    {
        // Without a letter, both sums are the purity of Σ.
        List<(double Product, double ExpIndex)> byLength = [(Math.Pow(Cut.Sigma.Norm(), 4), 1)];
        double margin = Math.Max(_residuals.Noise, UnitarityEstimate.NoiseGain * _residuals.Largest);
        double Mismatch(int k) => Math.Abs(byLength[k].Product - 1);
        using var longer = WordPair.Grow(Cut, _residuals).GetEnumerator();
        while (byLength.Count < Middle && Mismatch(byLength.Count - 1) > margin && longer.MoveNext())
        {
            byLength.Add((longer.Current.Product, longer.Current.ExpIndex));
        }

        CutRange? Found(int k, double error, bool isRing) =>
            UnitarityEstimate.Round(byLength[k].ExpIndex, _symmetry.Dimension, Math.Max(margin, error)) is { } index
                ? new(k, index, error, isRing)
                : null;
        int best = Range(byLength.Count).MinBy(Mismatch);
        if (Mismatch(best) <= _residuals.Tolerance)
        {
            return Found(best, Mismatch(best), isRing: false);
        }

        int half = Middle / 2;
        double change =
            half + 1 < byLength.Count ? Math.Abs(byLength[half + 1].Product / byLength[half].Product - 1) : 1;
        return change <= margin ? Found(half, change, isRing: true) : null;
    }

    /// <summary>
    /// Left of a cut, a symmetric unitary has the same representation on its outputs as on its inputs.
    /// </summary>
    private MpuEstimate AsAWhole(bool isLocal)
    {
        _notes.Add(
            "an open chain that is unitary and symmetric up to and including its ends has trivial invariants"
                + (
                    isLocal
                        ? ""
                        : ". This operator reaches from the middle cut to an end, "
                            + "so a longer ring of it may have others"
                )
        );
        var leftEnd = _chain.CutBefore(0);
        return Rounded(leftEnd, new(0, default, 0, false), _ => Identity(1), _ => Zero(1, 1));
    }

    private MpuEstimate AtMiddleOfRing(CutRange range)
    {
        _notes.Add("one bond runs from end to end, so the chain was taken for a ring, and that bond was left out");
        int start = Math.Max(1, Middle / 3);
        return AtMiddle(range, firstSound: 1, start, rho =>
            _bonds.Locally(rho, start, _residuals.Tolerance) ?? throw TooShort()
        );
    }

    private MpuEstimate AtMiddle(CutRange range, int firstSound, int start, Func<FloatSemilinear, FloatMatrix> onBond)
    {
        _residuals.Require(RefusalReason.NotUnitary, "unitarity", range.Error);
        var cut = Cut with { Sites = Cut.Sites.Take(Middle - firstSound) };
        return Rounded(cut, range, onBond, charge => _bonds.OfCharge(charge, start) ?? throw TooShort());
    }

    private MpuEstimate Rounded(
        BondCut cut,
        CutRange range,
        Func<FloatSemilinear, FloatMatrix> ofGenerator,
        Func<Charge, FloatMatrix> ofCharge
    )
    {
        var onBond = _symmetry.All.Select(generator =>
            generator is Charge charge ? ofCharge(charge) : ofGenerator(FloatSemilinear.Of(generator))
        );
        var phase = new FloatPhase(range.Index, [(new TensorFlows(cut, range.Sites, range.Index, [.. onBond]), 1)]);
        return MpuEstimate.Rounded(phase, _symmetry, _residuals, Math.Exp(_chain.LogScale / Length));
    }

    private sealed record CutRange(int Sites, ChiralIndex Index, double Error, bool IsRing);
}
