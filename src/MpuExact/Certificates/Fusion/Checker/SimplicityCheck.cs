// That objects are simple, and differ by more than a weight. Both are shown modulo a prime, at which a rank can only
// drop and a difference can only vanish. Elimination proposes vectors and inverses, and multiplying confirms them.
//
// Let θ be in the algebra of the matrices, with v·θ = 0 and u·θᵀ = 0, and let θ plus a matrix of rank one be
// invertible. If the images of v under words span everything, and so do those of u under the transposes, then no proper
// subspace is invariant over any field (Norton).

namespace MpuExact;

internal sealed class SimplicityCheck
{
    private const int Attempts = 40;

    private readonly PrimeField _field;
    private readonly Random _random = new(1);
    private readonly Dictionary<(int Out, int In), ResidueMatrix>[] _objects;

    /// <param name="tensors">The objects.</param>
    /// <param name="prime">Which of the primes is taken, from 0.</param>
    public SimplicityCheck(IReadOnlyList<MpuTensor> tensors, int prime)
    {
        long conductor = tensors.Aggregate(1L, (n, tensor) => Integers.Lcm(n, tensor.Named.Conductor()));
        ArithmeticLimits.Conductor.Check(conductor);
        _field = PrimeField
            .Splitting(conductor)
            .Where(field => tensors.All(tensor => field.Reduce(tensor.Named.Denominator()) != 0))
            .ElementAt(prime);
        _objects =
        [
            .. tensors.Select(tensor =>
                tensor
                    .Entries.GroupBy(e => (e.Out, e.In), e => (e.Left, e.Right, _field.Reduce(e.Value)))
                    .ToDictionary(letter => letter.Key, letter => Square(tensor.BondDimension, letter))
            ),
        ];
    }

    /// <summary>Whether an object is shown to be simple and not zero.</summary>
    public bool IsSimple(int a)
    {
        ResidueMatrix[] letters = [.. _objects[a].Values];
        if (letters.Length == 0)
        {
            return false;
        }

        var element = Mixture(letters);
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            element = element * Mixture(letters) + Mixture(letters);
            foreach (ulong eigenvalue in element.Eigenvalues())
            {
                var theta = element + _field.Negate(eigenvalue) * ResidueMatrix.Identity(_field, element.Rows);
                var (v, u) = (theta.Transpose().Kernel().Transpose(), theta.Kernel().Transpose());
                bool areNull = (v * theta).NonzeroCount == 0 && (u * theta.Transpose()).NonzeroCount == 0;
                if (v.Rows == 1 && u.Rows == 1 && areNull && ResidueRank.IsInvertible(theta + v.Transpose() * u))
                {
                    return Spans(v, letters) && Spans(u, Array.ConvertAll(letters, letter => letter.Transpose()));
                }
            }
        }

        return false;
    }

    /// <summary>
    /// The first pair of objects that are not shown to differ by more than a weight. Two overlaps with product
    /// operators on one ring have a ratio that no weight changes.
    /// </summary>
    public (int A, int B)? FindAlike(int longestRing)
    {
        var all = Enumerable.Range(0, _objects.Length);
        var alike = all.SelectMany(a => all.Take(a), (a, b) => (A: b, B: a)).ToList();
        using var first = Overlaps().GetEnumerator();
        using var second = Overlaps().GetEnumerator();
        for (
            int length = 1;
            length <= longestRing && alike.Count > 0 && first.MoveNext() && second.MoveNext();
            length++
        )
        {
            var (x, y) = (first.Current, second.Current);
            alike.RemoveAll(pair => _field.Multiply(x[pair.A], y[pair.B]) != _field.Multiply(y[pair.A], x[pair.B]));
        }

        return alike.Count == 0 ? null : alike[0];
    }

    /// <summary>For each ring in turn, the overlap of every object with one random product operator.</summary>
    private IEnumerable<ulong[]> Overlaps()
    {
        var letters = _objects.SelectMany(matrices => matrices.Keys).Distinct().ToArray();
        var products = Array.ConvertAll(_objects, each => ResidueMatrix.Identity(_field, each.Values.First().Rows));
        while (true)
        {
            var coefficients = letters.ToDictionary(letter => letter, _ => RandomResidue());
            foreach (var (a, matrices) in _objects.Index())
            {
                products[a] *= Sum([.. matrices.Select(letter => coefficients[letter.Key] * letter.Value)]);
            }

            yield return Array.ConvertAll(products, product => product.Trace());
        }
    }

    private bool Spans(ResidueMatrix seed, ResidueMatrix[] letters)
    {
        var space = ResidueRowSpace.Of(seed);
        List<ResidueMatrix> images = [seed];
        for (int k = 0; k < images.Count && images.Count < seed.Columns; k++)
        {
            var parent = images[k];
            images.AddRange([.. letters.Select(letter => parent * letter).Where(image => space.Add(image).Count > 0)]);
        }

        var rows = images.SelectMany((image, k) => image.Entries.Select(e => (k, e.Column, e.Value)));
        return ResidueRank.IsInvertible(Square(seed.Columns, rows));
    }

    private ResidueMatrix Mixture(ResidueMatrix[] letters) =>
        Sum([.. letters.Select(letter => RandomResidue() * letter)]);

    private ResidueMatrix Sum(ResidueMatrix[] terms) => Square(terms[0].Rows, terms.SelectMany(term => term.Entries));

    private ResidueMatrix Square(int size, IEnumerable<(int Row, int Column, ulong Value)> entries) =>
        ResidueMatrix.FromEntries(_field, size, size, entries);

    private ulong RandomResidue() => (ulong)_random.NextInt64(1, (long)_field.Prime);
}
