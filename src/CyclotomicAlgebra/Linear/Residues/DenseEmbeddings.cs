// The φ embeddings of Q(ζₙ) in a prime field below 2²⁸, as a φ×φ matrix and its inverse. One dense product then takes
// all the entries of a matrix to all their images, and another takes them back.

using System.Collections.Concurrent;

namespace CyclotomicAlgebra;

/// <summary>Immutable and thread-safe.</summary>
internal sealed class DenseEmbeddings
{
    /// <summary>The entries of the φ×φ matrices that are kept for one conductor.</summary>
    private const int MostKeptEntries = 1 << 17;
    private const int MostKeptPrimes = 1 << 10;

    /// <summary>Past this degree, Fourier transforms find the images faster than a dense product.</summary>
    private const int LargestDegree = 96;

    /// <summary>A sparser matrix is left to the sparse methods.</summary>
    private const int MostCellsPerEntry = 12;
    private const int MostCoefficients = 1 << 22;

    private static readonly ConcurrentDictionary<int, List<DenseEmbeddings>> Kept = new();

    private readonly uint[] _evaluation;
    private uint[]? _interpolation;

    private DenseEmbeddings(ZumbroichBasis basis, PrimeField field)
    {
        (Basis, Field, Kernel) = (basis, field, new((uint)field.Prime));
        ulong[] powers = field.Plan(basis.Conductor).Powers;
        _evaluation = new uint[Degree * Degree];
        for (int embedding = 0; embedding < Degree; embedding++)
        {
            for (int i = 0; i < Degree; i++)
            {
                long exponent = (long)basis.Units[embedding] * basis.Exponents[i] % basis.Conductor;
                _evaluation[embedding * Degree + i] = Kernel.Encode(powers[exponent]);
            }
        }
    }

    public ZumbroichBasis Basis { get; }

    public PrimeField Field { get; }

    public DenseResidueKernel Kernel { get; }

    private int Degree => Basis.Degree;

    /// <summary>Whether a matrix of so many cells and nonzero entries is best reduced densely.</summary>
    public static bool Suit(long cells, long entries, ZumbroichBasis basis) =>
        basis.Degree <= Math.Min(LargestDegree, cells)
        && cells <= MostCellsPerEntry * entries
        && cells * basis.Degree <= Math.Min(MostCoefficients, ArithmeticLimits.Entries.Value);

    /// <summary>Those of <see cref="DenseResidueMatrix.Fields"/>, in its order.</summary>
    public static IEnumerable<DenseEmbeddings> Of(ZumbroichBasis basis)
    {
        var kept = Kept.GetOrAdd(basis.Conductor, _ => []);
        int mostKept = Math.Min(MostKeptPrimes, MostKeptEntries / basis.Degree / basis.Degree);
        ulong below = DenseResidueKernel.PrimeBound;
        for (int i = 0; ; i++)
        {
            DenseEmbeddings? next;
            lock (kept)
            {
                next = kept.ElementAtOrDefault(i);
                if (next is null && SplittingPrimes.Below(below, basis.Conductor).FirstOrDefault() is { } field)
                {
                    next = new(basis, field);
                    if (i < mostKept)
                    {
                        kept.Add(next);
                    }
                }
            }

            if (next is null)
            {
                yield break;
            }

            below = next.Field.Prime;
            yield return next;
        }
    }

    /// <summary>
    /// The images of a matrix under the first embeddings, from the stored residues of its coefficients:
    /// first those of the first element of the basis, for every entry, and so on.
    /// </summary>
    public DenseResidueMatrix[] Evaluate(uint[] coefficients, int rows, int columns, int embeddings)
    {
        int cells = rows * columns;
        if (Degree == 1)
        {
            return [new(Field, Kernel, rows, columns, coefficients)];
        }

        uint[] all = Kernel.Multiply(_evaluation, coefficients, embeddings, Degree, cells);
        var images = new DenseResidueMatrix[embeddings];
        for (int i = 0; i < embeddings; i++)
        {
            images[i] = new(Field, Kernel, rows, columns, all[(i * cells)..((i + 1) * cells)]);
        }

        return images;
    }

    /// <summary>The plain residues of the coefficients of the matrix with these images, in the same layout.</summary>
    public uint[] Interpolate(DenseResidueMatrix[] images)
    {
        int cells = images[0].Stored.Length;
        var stacked = new uint[Degree * cells];
        for (int i = 0; i < Degree; i++)
        {
            images[i].Stored.CopyTo(stacked.AsSpan(i * cells));
        }

        // The kernel's product of plain residues with stored ones is plain.
        return Kernel.Multiply(_interpolation ??= Interpolation(), stacked, Degree, Degree, cells);
    }

    private uint[] Interpolation()
    {
        var embeddings = new Embeddings(Basis, Field);
        var matrix = new uint[Degree * Degree];
        for (int embedding = 0; embedding < Degree; embedding++)
        {
            var images = new ulong[Degree];
            images[embedding] = 1;
            foreach (var (i, coefficient) in embeddings.Interpolate(images).Index())
            {
                matrix[i * Degree + embedding] = (uint)coefficient;
            }
        }
        return matrix;
    }
}
