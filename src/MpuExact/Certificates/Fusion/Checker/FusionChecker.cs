using static MpuExact.Checker;

namespace MpuExact;

/// <summary>Confirms a fusion certificate. It shares only numbers, matrices and tensors with the prover.</summary>
internal sealed class FusionChecker(FusionRecord record)
{
    /// <summary>A true claim fails at a prime only by a rare accident, and so a few are tried.</summary>
    private const int PrimesTried = 4;

    private readonly MpuTensor[] _objects = [.. record.Objects.Select(each => each.Tensor)];
    private readonly Dictionary<(int Object, int Shift), MpuTensor> _tensors = [];

    /// <exception cref="CheckFailure">A claim does not hold.</exception>
    public void Run()
    {
        int rank = _objects.Length;
        Require(rank > 0 && record.Generators.Count > 0, "there are no objects, or no generators");
        Require(record.Rules.Count == rank * rank, "there is not one rule for every ordered pair");
        Require(record.Objects.DistinctBy(each => each.Name).Count() == rank, "two objects have one name");
        var all = _objects.Concat(record.Shifts.Select(s => s.Tensor)).Concat(record.Generators.Select(g => g.Tensor));
        Require(all.DistinctBy(tensor => tensor.PhysicalDimension).Count() == 1, "the tensors act on different sites");

        CheckObjects();
        var sums = new SumCheck(TensorOf);
        CheckShifts(sums);
        foreach (var generator in record.Generators)
        {
            sums.Run(generator.Tensor, generator.Sum, $"the generator {generator.Name}");
        }

        var fusionTensors = new Matrix?[rank * rank];
        foreach (var (place, steps) in record.Rules.Index())
        {
            var (a, b) = Math.DivRem(place, rank);
            fusionTensors[place] = sums.Run(_objects[a] * _objects[b], steps, $"{NameOf(a)}·{NameOf(b)}");
        }

        CheckThatAllAreGenerated();
        if (record.Symbols is not null)
        {
            new SymbolCheck(record, fusionTensors).Run();
        }
    }

    private static IEnumerable<int> ObjectsIn(IEnumerable<PeelWitness> sum) =>
        sum.SelectMany(step => step.Copies, (_, copy) => copy.Object);

    private string NameOf(int a) => record.Objects[a].Name;

    private MpuTensor TensorOf(int target, int shift) =>
        shift == 0
            ? _objects[target]
            : _tensors.GetValueOrDefault((target, shift))
                ?? throw new CheckFailure($"the shift of {NameOf(target)} by {shift} is missing");

    private void CheckObjects()
    {
        SimplicityCheck[] checks =
        [
            .. Enumerable.Range(0, PrimesTried).Select(prime => new SimplicityCheck(_objects, prime)),
        ];
        foreach (int a in Enumerable.Range(0, _objects.Length))
        {
            Require(checks.Any(check => check.IsSimple(a)), $"{NameOf(a)} is not shown to be simple");
        }

        // Words of that length span all that the words of two objects can.
        int longestRing = 2 * _objects.Max(tensor => tensor.BondDimension * tensor.BondDimension);
        if (
            checks.All(check => check.FindAlike(longestRing) is not null)
            && checks[0].FindAlike(longestRing) is var (first, second)
        )
        {
            throw new CheckFailure(
                $"{NameOf(first)} and {NameOf(second)} are not shown to differ by more than a weight"
            );
        }
    }

    private void CheckShifts(SumCheck sums)
    {
        int d = _objects[0].PhysicalDimension;
        foreach (var (target, shift, tensor, sum) in record.Shifts)
        {
            string name = $"the shift of {NameOf(target)} by {shift}";
            Require(shift != 0 && _tensors.TryAdd((target, shift), tensor), $"{name} is repeated");
            Require(
                sum.SelectMany(step => step.Copies).SequenceEqual([new(target, shift, 1)]),
                $"{name} has other terms"
            );

            // To the right, a site puts out what comes in on its left bond, and hands its input on.
            var entries =
                from output in Enumerable.Range(0, d)
                from input in Enumerable.Range(0, d)
                select shift > 0 ? (output, input, output, input, Cyclotomic.One) : (output, input, input, output, 1);
            sums.Run(MpuTensor.FromEntries(d, d, entries) * TensorOf(target, shift - Math.Sign(shift)), sum, name);
        }
    }

    private void CheckThatAllAreGenerated()
    {
        int[] first = [.. record.Generators.SelectMany(generator => ObjectsIn(generator.Sum)).Distinct()];
        List<int> reached = [.. first];
        for (int k = 0; k < reached.Count; k++)
        {
            int b = reached[k];
            reached.AddRange([
                .. first.SelectMany(a => ObjectsIn(record.Rules[a * _objects.Length + b])).Except(reached),
            ]);
        }

        Require(reached.Count == _objects.Length, "some object is in no product of the generators");
    }
}
