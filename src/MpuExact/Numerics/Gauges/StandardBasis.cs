// A basis of the bond that does not depend on the gauge. If a tensor has entries in a field K in some gauge, then so do
// its letters' adjoints (for the inner product Λ), Σ, and every subspace made from them by images, kernels and
// eigenspaces for eigenvalues in K. A subspace of dimension one is a seed: a vector over K, up to a scalar that no
// entry sees. Its images under words in the letters give a basis in which the entries are in K again.
//
// Seeds are sought among the smallest subspaces first, within a fixed number of decompositions. There may be none.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <param name="tensor">A tensor in the gauge Λ = 1, with letters of a size near 1.</param>
/// <param name="sigma">
/// Its right fixed point. If this is null, the tensor may be in any gauge, and no adjoints are taken.
/// </param>
/// <param name="zero">The size below which a vector is noise.</param>
internal sealed class StandardBasis(FloatTensor tensor, FloatMatrix? sigma, double zero)
{
    private const int MostLetters = 96;
    private const int MostSubspaces = 24;
    private const int MostMatricesSplit = 48;
    private const int FingerprintDigits = 5;

    private readonly int _bond = tensor.Left;
    private readonly FloatMatrix _probe = Generic(tensor.Left, 1);
    private readonly FloatMatrix[] _letters = [.. tensor.Letters.Where(letter => letter.Norm() > zero)];

    /// <summary>Seeds from images and kernels alone, which are over K whatever it is.</summary>
    public IEnumerable<FloatMatrix> Seeds() => SeedsWithin([Identity(_bond)]);

    /// <summary>Seeds from eigenspaces.</summary>
    /// <param name="exactValue">The element of K that a float is near, if any.</param>
    public IEnumerable<FloatMatrix> Seeds(Func<Complex, Complex?> exactValue)
    {
        var products = _letters.SelectMany(a =>
            (FloatMatrix[])[a, .. AdjointOf(a).Select(b => a * b), a * _letters[0], a + _letters[0]]
        );
        var spaces = new List<FloatMatrix>();
        foreach (var matrix in products.Prepend(sigma).OfType<FloatMatrix>().Take(MostMatricesSplit))
        {
            // If one eigenvalue is outside K, the others are seldom worth the time.
            var values = Eigenvalues.Of(matrix).DistinctBy(z => (Rounded(z.Real), Rounded(z.Imaginary)));
            foreach (var value in values.Select(exactValue).TakeWhile(value => value is not null))
            {
                if (ImageAndKernel(Identity(_bond), matrix - value!.Value * Identity(_bond)).Kernel is { } space)
                {
                    spaces.Add(space);
                }
            }
        }

        return SeedsWithin(spaces);
    }

    /// <summary>The seed and its independent images as rows, short words first; or null if they do not span.</summary>
    public FloatMatrix? From(FloatMatrix seed)
    {
        List<FloatMatrix> basis = [seed];
        List<FloatMatrix> parents = [seed];
        var outside = Identity(_bond) - seed.Adjoint() * seed;
        while (basis.Count < _bond && parents.Count > 0)
        {
            var children = parents.SelectMany(Children).ToList();
            parents = [];
            while (basis.Count < _bond && children.Count > 0)
            {
                // The most nearly orthogonal image keeps the basis well conditioned, and the entries simple.
                var best = children.MaxBy(child => Rounded((child * outside).Norm() / child.Norm()))!;
                var part = best * outside;
                if (part.Norm() <= Math.Sqrt(zero) * best.Norm())
                {
                    break;
                }

                basis.Add(best);
                parents.Add(best);
                outside -= part.Adjoint() * part / Math.Pow(part.Norm(), 2);
            }
        }

        return basis.Count == _bond ? Stack(basis) : null;
    }

    private static double Rounded(double x) => Math.Round(x, FingerprintDigits) + 0.0;

    private FloatMatrix[] AdjointOf(FloatMatrix letter) => sigma is null ? [] : [letter.Adjoint()];

    private IEnumerable<FloatMatrix> Children(FloatMatrix parent) =>
        _letters.Select(letter => parent * letter).Where(child => child.Norm() > zero * parent.Norm());

    /// <summary>Subspaces are given by orthonormal rows.</summary>
    private IEnumerable<FloatMatrix> SeedsWithin(IEnumerable<FloatMatrix> starts)
    {
        var moves = _letters.Concat(_letters.SelectMany(AdjointOf)).ToArray();
        if (moves.Length > MostLetters)
        {
            new Random(moves.Length).Shuffle(moves);
        }

        var seen = new HashSet<(int Dimension, double Fingerprint)>();
        var queue = new PriorityQueue<FloatMatrix, (int Dimension, int Age)>();
        void Offer(FloatMatrix? space)
        {
            if (space is not null && seen.Add((space.RowCount, Rounded((space * _probe).Norm()))))
            {
                queue.Enqueue(space, (space.RowCount, seen.Count));
            }
        }

        foreach (var space in starts)
        {
            Offer(space);
        }

        for (int opened = 0; opened < MostSubspaces && queue.TryDequeue(out var space, out _); )
        {
            if (space.RowCount == 1)
            {
                yield return space;
                continue;
            }

            opened++;
            foreach (var move in moves.Take(MostLetters))
            {
                var (image, kernel) = ImageAndKernel(space, move);
                Offer(image);
                Offer(kernel);
            }
        }
    }

    /// <summary>
    /// What a matrix makes of a subspace, and the part of it that the matrix kills. Null stands for 0.
    /// </summary>
    private (FloatMatrix? Image, FloatMatrix? Kernel) ImageAndKernel(FloatMatrix space, FloatMatrix matrix)
    {
        if ((space * matrix).Svd(zero) is not var (surviving, _, image))
        {
            return (null, space);
        }

        var killed = space - surviving * (surviving.Adjoint() * space);
        return (image, killed.Svd(cut: 0.5)?.Right);
    }
}
