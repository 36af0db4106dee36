// An open chain of tensors with Λ = 1 on every bond, and Σ the squares of the Schmidt values there.
//
// A sweep of QR decompositions from the right drops nothing, and makes the gauge of every bond unitary. A sweep of
// singular value decompositions from the left then meets true Schmidt values, and only those are called small. Each
// site costs d²·D³.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

internal sealed class SchmidtChain
{
    private readonly List<FloatTensor> _sites = [];
    private readonly List<FloatMatrix> _sigmas = [Identity(1)];

    /// <param name="chain">Tensors whose neighbouring bonds match, and whose outer bonds have dimension 1.</param>
    /// <param name="noise">The relative size of the noise. Schmidt values well below it are dropped.</param>
    public SchmidtChain(IReadOnlyList<FloatTensor> chain, double noise)
    {
        var (balanced, logScale) = PathWeights.Balance(chain);
        var fromRight = Sweep([.. balanced.Reverse().Select(site => site.Mirror())]);
        var fromLeft = Sweep(balanced);
        if (fromRight is null || fromLeft is null)
        {
            return;
        }

        LogScale = logScale + fromRight.Sum(step => Math.Log(step.Size));
        Condition = Range(chain.Count)
            .Max(j => ConditionOf(balanced[j], fromLeft[j].Before, fromRight[^(j + 1)].Before));
        var carried = Identity(1);
        foreach (var step in fromRight.Reverse())
        {
            var site = carried * step.Isometry.Mirror();
            var stack = Stack(site.Letters) / Math.Sqrt(site.Inputs);
            var (left, values, right) = stack.Svd(noise / 10)!.Value;
            _sites.Add(Unstacked(left * Math.Sqrt(site.Inputs), site));
            _sigmas.Add(Diagonal(values.Select(value => value * value)));
            carried = Diagonal(values) * right;
        }
    }

    /// <summary>The sites. There are none if the operator is zero.</summary>
    public IReadOnlyList<FloatTensor> Sites => _sites;

    /// <summary>The logarithm of the positive number by which the whole operator was divided.</summary>
    public double LogScale { get; }

    /// <summary>The relative error of a site, in units of that of the given entries.</summary>
    public double Condition { get; } = 1;

    /// <summary>The bond to the left of a site.</summary>
    public BondCut CutBefore(int site) => new(_sigmas[site], _sites.Take(site).Reverse());

    /// <summary>The chain with each so many sites as one. Any that are left over at the right end are traced.</summary>
    public SchmidtChain InCells(int sites) => new(this, sites);

    private SchmidtChain(SchmidtChain chain, int sites)
    {
        (LogScale, Condition) = (chain.LogScale, chain.Condition);
        foreach (var cell in chain._sites.Chunk(sites).Where(cell => cell.Length == sites))
        {
            _sites.Add(cell.Aggregate((block, site) => block.Beside(site)));
            _sigmas.Add(chain._sigmas[_sites.Count * sites]);
        }
    }

    /// <summary>
    /// The size of errors that are as large as the entries, over that of the site, between its halves.
    /// </summary>
    private static double ConditionOf(FloatTensor site, FloatMatrix leftHalf, FloatMatrix mirroredRightHalf)
    {
        var errors = Squares(leftHalf) * site.Squares() * Squares(mirroredRightHalf).Transpose();
        double size = (leftHalf * site * mirroredRightHalf.Transpose()).Norm();
        return Math.Sqrt(errors.Enumerate().Sum(square => square.Real)) / size;
    }

    private static FloatTensor Unstacked(FloatMatrix stack, FloatTensor like) =>
        new(like.Outputs, like.Inputs, (o, i) => stack.Rows((o * like.Inputs + i) * like.Left, like.Left));

    /// <summary>
    /// Before·site = Size·Isometry·(the next Before), from left to right; or null for the zero operator.
    /// </summary>
    private static Step[]? Sweep(FloatTensor[] chain)
    {
        var steps = new List<Step>();
        var before = Identity(1);
        foreach (var given in chain)
        {
            var site = before * given;
            var (q, r) = (Stack(site.Letters) / Math.Sqrt(site.Inputs)).ThinQr();
            double size = r.Norm();
            if (!(size > 0))
            {
                return null;
            }

            steps.Add(new(before, Unstacked(q * Math.Sqrt(site.Inputs), site), size));
            before = r / size;
        }

        return [.. steps];
    }

    private sealed record Step(FloatMatrix Before, FloatTensor Isometry, double Size);
}
