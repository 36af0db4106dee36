namespace MpuExact;

/// <summary>
/// The local Hamiltonians that commute with some operators: matrix-product operators, unitary or not, and on-site
/// symmetries. They lie on one chain, whose cell is the least that holds each one's.
/// </summary>
/// <example><c>Commutant.Of(kramersWannier).Commutes("J*ZZ + h*X", ["J", "h"]).Conditions</c></example>
/// <remarks>Immutable and thread-safe. The models' own on-site symmetries play no part.</remarks>
public sealed class Commutant
{
    private readonly Mpu[] _models;
    private readonly Generator[] _generators;
    private readonly Wires _wires;

    private Commutant(Mpu[] models, Generator[] generators, Wires wires) =>
        (_models, _generators, _wires) = (models, generators, wires);

    /// <summary>The dimensions of the wires of the common cell.</summary>
    public IReadOnlyList<int> Wires => _wires.Cell;

    /// <summary>The models' free angles. Every answer holds for all their values at once.</summary>
    public IReadOnlyList<string> Parameters => [.. _models.SelectMany(model => model.Form.Parameters).Distinct()];

    internal IReadOnlyList<Mpu> Models => _models;

    internal IReadOnlyList<Generator> Generators => _generators;

    /// <summary>That of some models.</summary>
    /// <exception cref="ArgumentException">There are none, or their cells do not lie on one chain.</exception>
    public static Commutant Of(params IReadOnlyList<Mpu> models) => Of(models, []);

    /// <summary>That of some models and on-site generators.</summary>
    /// <param name="models">The models, if any.</param>
    /// <param name="generators">Each acts on as many wires as its size takes, and again on the next so many.</param>
    /// <param name="factors">
    /// Wires into which a cell is to be divided, such as 2, 2 for generators on two qubits.
    /// </param>
    /// <exception cref="ArgumentException">There is no operator, or they do not lie on one chain.</exception>
    public static Commutant Of(
        IReadOnlyList<Mpu> models,
        IReadOnlyList<Generator> generators,
        IReadOnlyList<int>? factors = null
    )
    {
        if (models.Count + generators.Count == 0)
        {
            throw new ArgumentException("there is nothing to commute with: give a model, a symmetry or a charge");
        }

        var cells = models
            .Select(model => model.Wires)
            .Concat(generators.Select(generator => (IReadOnlyList<int>)[generator.Matrix.Rows]));
        return new(
            [.. models],
            [.. generators],
            MpuExact.Wires.Common(factors is null ? cells : cells.Prepend(factors))
        );
    }

    /// <summary>Decides for which couplings H′·O = O·H on all long rings, for every operator O.</summary>
    /// <param name="hamiltonian">H, such as <c>J*ZZ + h*X[1]</c>. A bare matrix starts from every wire.</param>
    /// <param name="couplings">The names of the unknowns. Beside an antiunitary generator they are real.</param>
    /// <param name="dual">H′, which by default is H.</param>
    /// <exception cref="InputException">A sum is malformed, or does not fit the wires.</exception>
    /// <exception cref="NotConstructedException">The conditions or a model's blocks are not cyclotomic.</exception>
    public Commutation Commutes(string hamiltonian, IReadOnlyList<string>? couplings = null, string? dual = null)
    {
        string[] names = [.. couplings ?? []];
        var first = Read("the Hamiltonian", hamiltonian, names);
        var second = dual is null ? first : Read("the dual", dual, names);
        var unknowns = first.Parts.Zip(second.Parts, (h, other) => new Unknown(h, other)).ToList();
        bool hasConstant = !first.Parts[^1].IsZero || !second.Parts[^1].IsZero;
        var solutions = CommutationSolver.Solve(unknowns, Constraints.For(_models, _generators, _wires, unknowns));

        // The conditions are the linear forms that vanish on the solutions.
        var conditions = solutions.Kernel().Transpose().RowReduce().Basis;
        var columns = Enumerable.Range(0, names.Length + (hasConstant ? 1 : 0));
        return new(
            first,
            dual is null ? null : second,
            names,
            conditions.SelectColumns([.. columns]),
            unknowns.Max(unknown => unknown.Cells)
        )
        {
            Question = (this, hamiltonian, dual),
        };
    }

    /// <summary>
    /// A basis of the traceless sums over all cells, of terms on at most so many consecutive wires, that commute with
    /// every operator on all long rings. The shortest come first, and those up to any range span all of that range.
    /// </summary>
    /// <remarks>
    /// They commute on every ring that holds their terms. If their space is closed under †, they are Hermitian.
    /// </remarks>
    /// <exception cref="LimitExceededException">The range is too large. This is thrown before the work.</exception>
    /// <exception cref="NotConstructedException">They, or a model's blocks, are not cyclotomic.</exception>
    public IReadOnlyList<OperatorSum> Conserved(int range)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(range, 1);
        var unknowns = HermitianWords.UpTo(_wires, range);
        var constraints = Constraints.For(_models, _generators, _wires, unknowns);
        var solutions =
            OfOnePeriod(unknowns) is { } known && CommutationSolver.HasAtMost(known.Rows, unknowns, constraints)
                ? known
                : CommutationSolver.Solve(unknowns, constraints);
        var vectors = solutions.Entries.GroupBy(e => e.Row, e => (e.Value, unknowns[e.Column]));
        return
        [
            .. vectors
                .Reverse()
                .Select(terms => new OperatorSum([Unknown.Combination([.. terms]).H], [], isOverCells: true)),
        ];
    }

    private OperatorSum Read(string subject, string text, string[] couplings)
    {
        try
        {
            return new(WordReader.ReadSum(_wires, text, couplings), couplings, isOverCells: true);
        }
        catch (InputException e)
        {
            throw e.Within(subject);
        }
    }

    /// <summary>
    /// What the models conserve if each circuit acts only once, which its repeats conserve too; or null if none
    /// repeats.
    /// </summary>
    private Matrix? OfOnePeriod(IReadOnlyList<Unknown> unknowns)
    {
        static Mpu Once(Mpu model) =>
            model.PeriodicCircuit is { Repeat: > 1, Body: var body }
                ? new PeriodicCircuit(body with { Repeat = 1 }).ToMpu()
                : model;
        return _models.Any(model => model.PeriodicCircuit is { Repeat: > 1 })
            ? CommutationSolver.Solve(
                unknowns,
                Constraints.For([.. _models.Select(Once)], _generators, _wires, unknowns)
            )
            : null;
    }
}
