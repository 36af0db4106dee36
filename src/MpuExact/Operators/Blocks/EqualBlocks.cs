// Separating copies of one block, and blocks that are conjugate over the tensor's field. No subspace is singled out
// here, so a search is needed. An eigenspace of a matrix that commutes with the tensor is a submodule. So is what an
// eigenvector of an element of the algebra generates, and it is one copy if the eigenvalue is simple in the block.
//
// Eigenvalues in the tensor's own field are sought first, among small elements of both kinds. Then the field is
// extended. The centre of the commutant is the field over which the blocks part, so its eigenvalues must be cyclotomic.

using static MpuExact.Leg;

namespace MpuExact;

internal sealed class EqualBlocks(Mpo mpo, ResidueModule residues)
{
    private const int ElementsTried = 400;
    private const int ExtensionsCompared = 12;

    /// <summary>A matrix with no eigenvalue in the field has none modulo a third of the primes, as a rule.</summary>
    private const int PrimesThatFilter = 10;

    private readonly int _conductor = mpo.Letters.Conductor;
    private readonly Matrix[] _letters = [.. mpo.Letters.Names.Select(letter => mpo.Letters[letter])];

    /// <summary>The two halves, or null if only scalars commute with the tensor.</summary>
    /// <exception cref="NotConstructedException">No cyclotomic submodule is found.</exception>
    public Halves? Separate()
    {
        var commutant = Commutant(_letters);
        if (commutant.Count == 1)
        {
            return null;
        }

        if (Commutant([.. _letters, .. commutant]).Find(z => z.AsScalar() is null) is { } central)
        {
            return central.CharacteristicPolynomial().CyclotomicRoots() is [var root, ..]
                ? Submodules.Split(mpo, Eigenvectors(central, root))
                : throw NotCyclotomic("its blocks need a root", central);
        }

        var commuting = SmallElements([.. commutant]).Where(z => z.AsScalar() is null);
        foreach (var (z, element) in commuting.Zip(SmallElements(_letters)).Take(ElementsTried))
        {
            if (OwnEigenvalues(z).Cast<Cyclotomic?>().FirstOrDefault() is { } eigenvalue)
            {
                return Submodules.Split(mpo, Eigenvectors(z, eigenvalue));
            }

            var seeds = OwnEigenvalues(element).Select(value => Eigenvectors(element, value).SelectRows([0]));
            var splits = seeds.Select(seed => Submodules.SplitAt(mpo, seed, residues));
            if (splits.OfType<Halves>().FirstOrDefault() is { } halves)
            {
                return halves;
            }
        }

        var extensions = commuting.Take(ExtensionsCompared).SelectMany(SmallRoots, (z, root) => (z, root)).ToList();
        var (best, smallest) =
            extensions.Count > 0
                ? extensions.MinBy(pair => pair.root.Conductor)
                : throw NotCyclotomic("the only way found to part its equal blocks needs a root", commuting.First());
        return Submodules.Split(mpo, Eigenvectors(best, smallest));
    }

    /// <summary>A basis of the matrices that commute with all of some. It costs D⁶ if they are dense.</summary>
    private static List<Matrix> Commutant(Matrix[] matrices)
    {
        int size = matrices[0].Rows;
        var identity = Matrix.Identity(size);
        var equations = matrices.Select(a => a.Kronecker(identity) - identity.Kronecker(a.Transpose()));
        var solutions = Matrix.Stack(equations).Kernel().Transpose();
        Matrix Square(int k) => solutions.SelectRows([k]).WithLegs((Left, size), (Right, size)).ToMatrix(Left, Right);
        return [.. Enumerable.Range(0, solutions.Rows).Select(Square)];
    }

    /// <summary>Some matrices, and then without end sums of a few of them and of their products.</summary>
    private static IEnumerable<Matrix> SmallElements(Matrix[] generators)
    {
        var random = new Random(1);
        Matrix Any() => generators[random.Next(generators.Length)];
        Matrix Term() => random.Next(-2, 3) * (random.Next(2) == 0 ? Any() : Any() * Any());
        var sums = Enumerable.Range(0, int.MaxValue).Select(_ => Term() + Term() + Term());
        return generators.Take(ElementsTried / 4).Concat(sums);
    }

    private static Matrix Eigenvectors(Matrix matrix, Cyclotomic eigenvalue) =>
        (matrix - eigenvalue * Matrix.Identity(matrix.Rows)).Transpose().Kernel().Transpose();

    /// <summary>The cyclotomic eigenvalues, unless their field is too large to work in.</summary>
    private static IEnumerable<Cyclotomic> SmallRoots(Matrix matrix)
    {
        const int LargestConductor = 2000;
        using var scope = ArithmeticLimits.Conductor.Override(
            Math.Min(ArithmeticLimits.Conductor.Value, LargestConductor)
        );
        try
        {
            return matrix.CharacteristicPolynomial().CyclotomicRoots();
        }
        catch (LimitExceededException)
        {
            return [];
        }
    }

    private static NotConstructedException NotCyclotomic(string need, Matrix matrix) =>
        new(
            $"the tensor is a sum of smaller ones, but {need} of "
                + $"{matrix.CharacteristicPolynomial().SquarefreeFactors()[0].Factor}, "
                + "and no cyclotomic field was found to hold one"
        );

    /// <summary>The eigenvalues in the tensor's field.</summary>
    private IEnumerable<Cyclotomic> OwnEigenvalues(Matrix matrix)
    {
        var integral = matrix.Denominator * matrix;
        var fields = PrimeField.Splitting(_conductor).Take(PrimesThatFilter);
        if (fields.Any(field => ResidueMatrix.Reduce(integral, field).Eigenvalues().Length == 0))
        {
            return [];
        }

        var factors = integral.CharacteristicPolynomial().IrreducibleFactors(_conductor);
        return factors.Where(part => part.Factor.Degree == 1).Select(part => -part.Factor[0] / matrix.Denominator);
    }
}
