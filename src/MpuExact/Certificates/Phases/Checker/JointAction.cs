// How the symmetry acts on everything at once. An element has a matrix in each of some spaces: first one that defines
// the group, then the site of each model, and then the bond of each factor. Of two models, the second is inverted.

using static MpuExact.Checker;

namespace MpuExact;

/// <summary>A matrix in each space with its inverse, followed by K if the element is odd.</summary>
internal sealed record Element(Matrix[] Matrices, Matrix[] Inverses, bool IsOdd)
{
    public Element Inverse => new(Passed(Inverses), Passed(Matrices), IsOdd);

    public static Element operator *(Element left, Element right) =>
        new(
            Times(left.Matrices, left.Passed(right.Matrices)),
            Times(left.Passed(right.Inverses), left.Inverses),
            left.IsOdd ^ right.IsOdd
        );

    public static Matrix[] Times(Matrix[] left, Matrix[] right) => [.. left.Zip(right, (a, b) => a * b)];

    /// <summary>s·X·s⁻¹.</summary>
    public Matrix[] Conjugating(Matrix[] member) => Times(Times(Matrices, Passed(member)), Inverses);

    private Matrix[] Passed(Matrix[] matrices) => IsOdd ? Array.ConvertAll(matrices, m => m.Conjugate()) : matrices;
}

internal sealed class JointAction
{
    private readonly int[] _siteOf;

    /// <summary>Checks each of one or two models.</summary>
    /// <exception cref="CheckFailure">One is not shown to be a symmetric MPU.</exception>
    public JointAction(params Subject[] subjects)
    {
        Symmetries = Array.ConvertAll(subjects, subject => subject.Model.Symmetry);
        var all = Symmetries[0].All;
        Require(
            Symmetries.All(other =>
                other.All.Select(g => (g.Name, g.Kind)).ToHashSet().SetEquals(all.Select(g => (g.Name, g.Kind)))
            ),
            "the models' generators cannot be paired by name"
        );

        var factors = (
            from model in subjects.Index()
            from factor in SubjectCheck.Run(model.Item)
            select (
                Model: model.Index,
                Factor: factor with
                {
                    OnBond = Symmetries[model.Index].Arranged(factor.OnBond, all),
                    Count = model.Index == 0 ? factor.Count : -factor.Count,
                }
            )
        ).ToList();
        Factors = factors.ConvertAll(each => each.Factor);
        _siteOf = [.. factors.Select(each => 1 + each.Model)];

        Matrix[] InEachSpace(Generator generator, int s) =>
            [
                Faithful(generator, Symmetries),
                .. Symmetries.Select(each => each.Partner(generator).Acting),
                .. Factors.Select(f => f.OnBond[s]),
            ];
        Element ElementOf(Generator generator, Matrix[] matrices) =>
            new(
                matrices,
                Array.ConvertAll(matrices, m => InverseOf(m, $"a matrix of '{generator.Name}'")),
                generator.IsAntiunitary
            );
        var spaces = all.Select(InEachSpace).ToList();
        Generators = [.. Symmetries[0].Discrete.Zip(spaces, ElementOf)];
        Charges = spaces[Generators.Count..];

        int faithful = all.Count == 0 ? 1 : spaces[0][0].Rows;
        int[] sizes =
        [
            faithful,
            .. Symmetries.Select(each => each.Dimension),
            .. Factors.Select(factor => factor.Bond),
        ];
        var identities = Array.ConvertAll(sizes, size => Matrix.Identity(size));
        Identity = new(identities, identities, IsOdd: false);
    }

    public Symmetry[] Symmetries { get; }

    public List<CheckedOperator> Factors { get; }

    /// <summary>The generators that are not charges.</summary>
    public List<Element> Generators { get; }

    /// <summary>Each charge, traceless in each space.</summary>
    public List<Matrix[]> Charges { get; }

    public Element Identity { get; }

    public Cyclotomic ExpIndex => TableCheck.Product(Factors, Factors.Select(factor => factor.ExpIndex));

    /// <summary>A generator's matrix in the space that defines the group of some models.</summary>
    public static Matrix Faithful(Generator generator, IEnumerable<Symmetry> symmetries) =>
        Matrix.DirectSum(symmetries.Select(symmetry => symmetry.Partner(generator).Faithful));

    /// <summary>The space that is the bond of a factor.</summary>
    public int BondOf(int factor) => 1 + Symmetries.Length + factor;

    /// <summary>The flow of an even element that may depend on a torus, as a product of powers.</summary>
    public List<(AngleMatrix Function, BigInteger Exponent)> Flow(AngleMatrix[] element, AngleMatrix[] inverse) =>
        [
            .. Factors.SelectMany(
                (factor, f) =>
                {
                    var (above, below) = factor.Flow(element[_siteOf[f]], element[BondOf(f)], inverse[BondOf(f)]);
                    return new[] { (above, factor.Count), (below, -factor.Count) };
                }
            ),
        ];
}
