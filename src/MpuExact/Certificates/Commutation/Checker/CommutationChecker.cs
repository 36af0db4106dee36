// H′·O − O·H is linear in the couplings. So the conditions are sufficient if it vanishes for a basis of their
// solutions. They are necessary if, beside that, some of its coefficients or matrix elements are as many independent
// equations as there are conditions. Through a generator, a rule, or gates and shifts, H is followed term by term. Any
// other operator is a sum of blocks A, and for each the defect h′·A…A − A…A·h telescopes.

using static MpuExact.Checker;
using static MpuExact.Leg;

namespace MpuExact;

internal sealed class CommutationChecker
{
    private readonly CommutationQuestion _question;
    private readonly Matrix _conditions;
    private readonly int[] _pivots;
    private readonly (Terms H, Terms Dual)[] _parts;

    /// <exception cref="CheckFailure">The conditions do not fit the question.</exception>
    public CommutationChecker(CommutationQuestion question, Matrix conditions)
    {
        (_question, _conditions) = (question, conditions);
        var (h, dual) = question.Parts;
        int columns = question.Couplings.Count + (h[^1].IsZero && dual[^1].IsZero ? 0 : 1);
        _parts = [.. h.Zip(dual, (first, second) => (Terms.Of(first), Terms.Of(second))).Take(columns)];
        Require(
            _parts.All(part => part.H.All.Concat(part.Dual.All).All(term => term.Angle.Equals(Angle.Zero))),
            "a coefficient of a sum is not cyclotomic"
        );
        _pivots = [.. conditions.Entries.DistinctBy(e => e.Row).Select(e => e.Column)];
        Require(
            conditions.Columns == columns
                && _pivots.SequenceEqual(_pivots.Order())
                && conditions.SelectColumns(_pivots) == Matrix.Identity(conditions.Rows),
            $"the conditions are not a reduced echelon form with {columns} columns"
        );
        Require(!HasRealCouplings || conditions == conditions.Conjugate(), "the conditions are not real");

        int end = _parts.Select(part => Math.Max(part.H.Support.End, part.Dual.Support.End)).Append(1).Max();
        Cells = Wires.CellOf(end - 1) + 1;
    }

    /// <summary>The most cells that a term reaches into.</summary>
    public int Cells { get; }

    /// <summary>H and H′ where one coupling that is no pivot is 1, and the others are 0.</summary>
    public IEnumerable<(Terms H, Terms Dual)> Solutions =>
        from free in Enumerable.Range(0, _parts.Length).Except(_pivots)
        let values = _pivots
            .Select((pivot, row) => (Part: _parts[pivot], Value: -_conditions[row, free]))
            .Append((Part: _parts[free], Value: 1))
        select (
            Terms.Sum(values.Select(v => v.Value * v.Part.H)),
            Terms.Sum(values.Select(v => v.Value * v.Part.Dual))
        );

    private Wires Wires => _question.Wires;

    private bool HasRealCouplings => _question.Generators.Any(generator => generator.IsAntiunitary);

    /// <exception cref="CheckFailure">A claim does not hold.</exception>
    public static void Check(CommutationRecord record)
    {
        var checker = new CommutationChecker(record.Question, record.Conditions);
        Require(record.FromCells == checker.Cells, $"fromCells is {checker.Cells}, not {record.FromCells}");
        checker.RequireSufficient(record.Witnesses);
        Require(!record.AreNecessary || checker.AreNecessary(), "the conditions are not shown to be necessary");
    }

    /// <summary>Whether terms can be followed through a model.</summary>
    public static bool CarriesTerms(Mpu model, Wires wires) =>
        model.Form is RuleForm rule
            ? wires.StartsOf(rule.Wires)[^1] == rule.Wires.Count
            : model.PeriodicCircuit?.Body.Layers.TrueForAll(layer => layer is not TensorLayer) == true;

    /// <summary>δ = h′·A…A − A…A·h, where h and h′ are the terms that start in the first cell.</summary>
    public Tensor<Cyclotomic> Defect(MpuTensor block, (Terms H, Terms Dual) terms) =>
        LayerTensors.Defect(block.Named, Cells, OnCells(terms.H), OnCells(terms.Dual));

    public bool AreNecessary()
    {
        if (_pivots.Length == 0)
        {
            return true;
        }

        // A solution other than those claimed can be changed by them to one with only the pivots.
        var parts = Array.ConvertAll(_pivots, pivot => _parts[pivot]);
        var rings = new RingEquations(_question, parts, Cells);
        var followed = _question.Models.Where(model => CarriesTerms(model, Wires)).ToLookup(m => m.Form is RuleForm);
        IEnumerable<ulong[]> TermByTerm(IEnumerable<Func<Terms, Terms, Terms>> differences) =>
            differences
                .SelectMany(difference => Equations([.. parts.Select(p => difference(p.H, p.Dual))]))
                .Select(row => Array.ConvertAll(row, rings.Field.Reduce));

        // A deep circuit spreads a term far, so it is tried on short rings first.
        var equations = TermByTerm(
                _question.Generators.SelectMany(Differences).Concat(followed[true].Select(Difference))
            )
            .Concat(rings.All())
            .Concat(TermByTerm(followed[false].Where(RingEquations.HasIndependentPhases).Select(Difference)));
        return ResidueRank.IsFull(equations, rings.Field, parts.Length);
    }

    private void RequireSufficient(IReadOnlyList<TelescopeWitness?> witnesses)
    {
        var solutions = Solutions.ToList();
        bool Vanishes(Func<Terms, Terms, Terms> difference) => solutions.All(s => difference(s.H, s.Dual).IsZero);
        foreach (var generator in _question.Generators)
        {
            Require(Differences(generator).All(Vanishes), $"the conditions are not sufficient for '{generator.Name}'");
        }

        Require(witnesses.Count == _question.Models.Count, "there must be one witness for each model");
        foreach (var (index, model) in _question.Models.Index())
        {
            string name = $"model {index + 1}";
            Require(witnesses[index] is not null || CarriesTerms(model, Wires), $"{name} needs a witness");
            bool holds = witnesses[index] is { } witness
                ? Telescopes(model, witness, solutions, name)
                : Vanishes(Difference(model));
            Require(holds, $"the conditions are not sufficient for {name}");
        }
    }

    /// <summary>Summed over a ring, A·B − B·A cancels.</summary>
    private bool Telescopes(Mpu model, TelescopeWitness witness, List<(Terms, Terms)> solutions, string name)
    {
        Require(model.Form is not RuleForm, $"{name} is a rule, and has no tensor");
        var tensor = new MpuTensor(LayerTensors.Blocked(LayerTensors.Of(model), _question.SitesOf(model)));
        Require(
            witness.Blocks.All(block => block.PhysicalDimension == tensor.PhysicalDimension)
                && witness.Sum.SelectMany(step => step.Copies).All(copy => copy.Shift == 0)
                && witness.B.Count == witness.Blocks.Count
                && witness.B.All(each => each.Count == solutions.Count),
            $"the witness of {name} must have blocks on its cell, and for each one B for every solution"
        );
        new SumCheck((block, _) => witness.Blocks[block]).Run(tensor, witness.Sum, name);

        bool Cancels(MpuTensor block, Matrix given, (Terms, Terms) solution)
        {
            long sites = (long)Wires.DimensionOf(0, (Cells - 1) * Wires.Count);
            int bond = block.BondDimension;
            RequireSquare(given, checked((int)sites * bond), $"a B of {name}");
            var b = given.WithLegs((Out, sites), (Left, bond), (In, sites), (Right, bond));
            return SiteTensors
                .Beside(block.Named, b)
                .SameAs(Defect(block, solution) + SiteTensors.Beside(b, block.Named));
        }

        return witness
            .Blocks.Zip(witness.B)
            .All(each => each.Second.Zip(solutions).All(b => Cancels(each.First, b.First, b.Second)));
    }

    /// <summary>Sums that vanish exactly when H′·O = O·H. For a charge, that is asked of e^(iθQ) at all θ.</summary>
    private IEnumerable<Func<Terms, Terms, Terms>> Differences(Generator generator)
    {
        var action = new SiteAction(generator, Wires);
        return generator.IsCharge
            ? [(h, dual) => dual - h, (h, _) => action.On(h).Folded(Wires)]
            : [(h, dual) => dual - action.On(h).Folded(Wires)];
    }

    /// <summary>H′ − U·H·U†. Once H has come back, whole cycles of a circuit's repeats are left out.</summary>
    private Func<Terms, Terms, Terms> Difference(Mpu model)
    {
        if (model.Form is RuleForm { Rule: var rule })
        {
            var images = new RuleAction(rule, Wires);
            return (h, dual) => dual - images.On(h).Folded(Wires);
        }

        var circuit = model.PeriodicCircuit!.Body;
        var action = new LayerAction(circuit.Chain, Wires);
        return (h, dual) =>
        {
            var image = h;
            for (long done = 1, repeats = circuit.Repeat; done <= repeats; done++)
            {
                MpuLimits.Layers.Check(done);
                image = action.OnSum(circuit.Layers, image);
                repeats = image.SameAs(h) ? done + (repeats - done) % done : repeats;
            }

            return dual - image;
        };
    }

    /// <summary>The coefficients of each term in some sums. Real couplings also meet the conjugate equations.</summary>
    private IEnumerable<Cyclotomic[]> Equations(Terms[] sums)
    {
        var rows = new Dictionary<(Word, Angle), Cyclotomic[]>();
        foreach (var (column, (word, angle, value)) in sums.Index().SelectMany(s => s.Item.All, (s, t) => (s.Index, t)))
        {
            rows.TryAdd((word, angle), new Cyclotomic[sums.Length]);
            rows[(word, angle)][column] = value;
        }

        var conjugates = rows.Values.Select(row => Array.ConvertAll(row, value => value.Conjugate()));
        return HasRealCouplings ? rows.Values.Concat(conjugates) : rows.Values;
    }

    private Matrix OnCells(Terms sum) => sum.ToMatrix(Wires, Cells * Wires.Count);
}
