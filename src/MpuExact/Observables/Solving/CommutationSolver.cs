// The combinations of some unknowns that meet some constraints, for all values of any free angles.
//
// Modulo a prime, with a residue for each phase, and with only some of the equations, there can only be more solutions.
// So the dimension found there is an upper bound. Further primes are tried only on the unknowns that occurred, which is
// far quicker. Fractions are lifted from them, and each vector is checked exactly, which makes the bound a count.

namespace MpuExact;

internal sealed class CommutationSolver
{
    /// <summary>So many lengths of ring are tried for a bound, as the shortest may have solutions of its own.</summary>
    private const int EffortsForABound = 3;

    private readonly IReadOnlyList<Unknown> _unknowns;
    private readonly IReadOnlyList<Constraint> _constraints;
    private readonly IReadOnlyList<Constraint> _withAngles;
    private readonly Dictionary<FreeAngle, BigInteger> _denominators = [];
    private readonly int _conductor;

    /// <summary>The dimension that all unknowns gave, and those that occurred.</summary>
    private (int Dimension, int[] Support)? _bound;

    /// <summary>How often a guess has failed its exact check, for want of equations or of primes.</summary>
    private int _effort;

    private CommutationSolver(IReadOnlyList<Unknown> unknowns, IReadOnlyList<Constraint> constraints)
    {
        _unknowns = unknowns;
        var numbers = constraints.SelectMany(constraint => constraint.Numbers).ToList();
        foreach (var (angle, multiple) in numbers.SelectMany(number => number.Angle.Multiples))
        {
            _denominators[angle] = Integers.Lcm(_denominators.GetValueOrDefault(angle, 1), multiple.Denominator);
        }

        var conductors = unknowns.SelectMany(unknown =>
            new[] { unknown.H.Conductor(), unknown.Dual.Conductor(), unknown.H.Wires.Conductor }
        );
        var conductor = conductors
            .Concat(numbers.Select(number => number.Conductor))
            .Distinct()
            .Aggregate(BigInteger.One, (lcm, n) => Integers.Lcm(lcm, n));
        ArithmeticLimits.Conductor.Check(conductor);
        _conductor = (int)conductor;

        // Sparse equations go first, and leave fewer unknowns to the dense ones.
        var fitted = AtAGoodPrime(field =>
            constraints.Select(constraint => constraint.FittedTo(unknowns, Ring(field, power: 1, _ => 0))).ToList()
        );
        _constraints = [.. fitted.OrderBy(constraint => constraint is DenseConstraint)];
        _withAngles =
        [
            .. _constraints.Where(constraint => constraint.Numbers.Any(number => !number.Angle.Equals(Angle.Zero))),
        ];
    }

    private IEnumerable<PrimeField> Fields =>
        DenseResidueMatrix.Fields(_conductor).Concat(PrimeField.Splitting(_conductor));

    /// <summary>The solutions, as the rows of a reduced echelon form.</summary>
    /// <exception cref="NotConstructedException">They depend on an angle that is no rational multiple of π.</exception>
    /// <exception cref="LimitExceededException">
    /// The equations would be too large. This is thrown before the work.
    /// </exception>
    public static Matrix Solve(IReadOnlyList<Unknown> unknowns, IReadOnlyList<Constraint> constraints)
    {
        using var room = ArithmeticLimits.Entries.Override(ArithmeticLimits.Entries.Maximum);
        var solver = new CommutationSolver(unknowns, constraints);
        var solutions = Matrix.LiftSolutions(solver._conductor, solver.Fields, solver.Modulo, solver.AreSolutions);
        if (solutions.Rows < unknowns.Count)
        {
            solver.RequireNoneThatDependOnNumbers(solutions.Rows);
        }

        return solutions;
    }

    /// <summary>
    /// Whether residues prove that there are at most so many independent solutions. If not, nothing is.
    /// </summary>
    public static bool HasAtMost(int count, IReadOnlyList<Unknown> unknowns, IReadOnlyList<Constraint> constraints)
    {
        using var room = ArithmeticLimits.Entries.Override(ArithmeticLimits.Entries.Maximum);
        var solver = new CommutationSolver(unknowns, constraints);
        if (!FreeAngle.AreIndependent(solver._denominators.Keys))
        {
            return false;
        }

        for (; solver._effort < EffortsForABound; solver._effort++)
        {
            if (solver.Bound() <= count)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// An upper bound on the number of solutions, whose coefficients may depend on angles such as 0.3.
    /// </summary>
    private int Bound() =>
        AtAGoodPrime(field =>
            Narrowed(field, power: 1, [.. Enumerable.Range(0, _unknowns.Count)], fixesNumbers: true).Dimension
        );

    /// <summary>
    /// An angle such as 0.3 has one value, and a solution may depend on it. Its phase is transcendental, so the
    /// solutions are those over a field of rational functions, and are bounded by those at one residue.
    /// </summary>
    private void RequireNoneThatDependOnNumbers(int found)
    {
        if (!FreeAngle.AreIndependent(_denominators.Keys))
        {
            throw new NotConstructedException(
                "this is undecided: the phases of the model's angles are not known to be independent"
            );
        }

        if (_denominators.Keys.Any(angle => angle.IsNumber) && Bound() > found)
        {
            throw new NotConstructedException(
                "some solutions seem to have coefficients that are not cyclotomic, since an angle of the model "
                    + "is no rational multiple of pi; write it as one, such as pi/10 for 0.3"
            );
        }
    }

    private T AtAGoodPrime<T>(Func<PrimeField, T> work)
    {
        foreach (var field in Fields)
        {
            try
            {
                return work(field);
            }
            catch (DivideByZeroException)
            {
                // The prime divides a denominator.
            }
        }

        throw new System.Diagnostics.UnreachableException("The primes have no end.");
    }

    private ResidueMatrix? Modulo(PrimeField field, int power)
    {
        try
        {
            if (
                _bound is var (dimension, support)
                && Narrowed(field, power, support) is var quick
                && quick.Dimension == dimension
            )
            {
                return quick.Basis.Transpose();
            }

            var space = Narrowed(field, power, [.. Enumerable.Range(0, _unknowns.Count)]);
            _bound = (space.Dimension, space.Support);
            return space.Basis.Transpose();
        }
        catch (DivideByZeroException)
        {
            return null;
        }
    }

    /// <summary>The constraints with free angles are imposed at further values, until that changes nothing.</summary>
    private SolutionSpace Narrowed(PrimeField field, int power, int[] support, bool fixesNumbers = false)
    {
        var space = new SolutionSpace(field, _unknowns.Count, support);
        var (imposed, unchanged) = (_constraints, 0);
        bool varies = _denominators.Keys.Any(angle => !fixesNumbers || !angle.IsNumber);
        for (int point = 0; point == 0 || (varies && unchanged <= _effort); point++)
        {
            var ring = Ring(field, power, angle => fixesNumbers && angle.IsNumber ? 0 : point);
            int before = space.Dimension;
            foreach (var constraint in imposed.TakeWhile(_ => space.Dimension > 0))
            {
                constraint.Narrow(space, _unknowns, ring, _effort);
            }

            imposed = _withAngles;
            unchanged = space.Dimension == before ? unchanged + 1 : 0;
        }

        return space;
    }

    /// <summary>Residues in which each free angle has the random value of some number.</summary>
    private ResidueScalars Ring(PrimeField field, int power, Func<FreeAngle, int> point)
    {
        ulong Unit(int index, FreeAngle angle) =>
            1 + new Letter(index, point(angle)).Scrambled((int)(field.Prime % int.MaxValue)) % (field.Prime - 1);
        var units = _denominators
            .Keys.Index()
            .ToDictionary(angle => angle.Item, angle => Unit(angle.Index, angle.Item));
        ulong Phase(FreeAngle angle, Cyclotomic multiple) =>
            field.Pow(
                units[angle],
                (ulong)Integers.Mod((BigInteger)(_denominators[angle] * multiple), field.Prime - 1)
            );
        return new(field, power, angle =>
            angle.Multiples.Aggregate(1UL, (product, term) => field.Multiply(product, Phase(term.Key, term.Value)))
        );
    }

    private bool AreSolutions(Matrix guess)
    {
        var vectors = guess
            .Entries.GroupBy(e => e.Row, e => (e.Value, _unknowns[e.Column]))
            .Select(terms => terms.ToList());
        bool hold = vectors.All(terms => _constraints.All(constraint => constraint.Holds(terms)));
        _effort += hold ? 0 : 1;
        return hold;
    }
}
