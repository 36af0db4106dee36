// Equations that the couplings must meet on short rings: ⟨a|H′·O − O·H|b⟩ = 0 for random states a and b, modulo a
// prime. Each phase of a free angle is given a value. Both steps are ring homomorphisms, under which a rank can only
// drop.

using static MpuExact.Leg;

namespace MpuExact;

internal sealed class RingEquations
{
    private const int LargestRing = 1 << 14;

    /// <summary>
    /// The rings that are tried, from the shortest. A block of period p is zero on all but every p-th.
    /// </summary>
    private const int MostRings = 6;

    private const int MostLayers = 1 << 14;

    /// <summary>The order of the roots of unity that stand for the phases.</summary>
    private const int OrderOfPhases = 13;

    private readonly CommutationQuestion _question;
    private readonly (Terms H, Terms Dual)[] _parts;
    private readonly int _cells;
    private readonly Random _random = new(1);

    /// <param name="question">The question.</param>
    /// <param name="parts">What multiplies each unknown.</param>
    /// <param name="cells">The most cells that a term reaches into.</param>
    public RingEquations(CommutationQuestion question, (Terms H, Terms Dual)[] parts, int cells)
    {
        (_question, _parts, _cells) = (question, parts, cells);
        var numbers = question
            .Models.SelectMany(NumbersOf)
            .Concat(question.Generators.SelectMany(generator => generator.Matrix.Entries, (_, e) => e.Value))
            .Concat(parts.SelectMany(part => part.H.All.Concat(part.Dual.All), (_, term) => term.Value));
        long conductor = numbers.Aggregate((long)question.Wires.Conductor, (n, x) => Integers.Lcm(n, x.Conductor));
        Field = PrimeField.Splitting(Integers.Lcm(conductor, OrderOfPhases)).First();
    }

    /// <summary>A field that holds every number of the question.</summary>
    public PrimeField Field { get; }

    private int Site => _question.Wires.CellDimension;

    /// <summary>Whether a polynomial in a model's phases vanishes at its angles only if it is zero.</summary>
    public static bool HasIndependentPhases(Mpu model) =>
        FreeAngle.AreIndependent([.. model.PeriodicCircuit?.Body.FreeAngles ?? []]);

    /// <summary>On each ring from the shortest, as many equations for each model as there are unknowns.</summary>
    public IEnumerable<ulong[]> All()
    {
        var models = _question.Models.Where(CanBeApplied).ToList();
        for (int cells = _cells; cells < _cells + MostRings && BigInteger.Pow(Site, cells) <= LargestRing; cells++)
        {
            Leg[] ring = [.. Enumerable.Range(0, cells).Select(cell => new Leg($"cell {cell}"))];
            foreach (var model in models.SelectMany(model => Enumerable.Repeat(model, _parts.Length)))
            {
                var factors = FactorsOf(model);
                var (bra, ket) = (RandomState(ring), RandomState(ring));
                var braAfter = Enumerable
                    .Reverse(factors)
                    .Aggregate(bra, (s, o) => Apply(o.Exchange(Out, In), s, ring));
                var ketAfter = factors.Aggregate(ket, (state, factor) => Apply(factor, state, ring));
                yield return Array.ConvertAll(_parts, part =>
                    Field.Subtract(Element(bra, part.Dual, ketAfter, ring), Element(braAfter, part.H, ket, ring))
                );
            }
        }
    }

    private static bool CanBeApplied(Mpu model) =>
        model.PeriodicCircuit?.Body is { } circuit
            ? HasIndependentPhases(model)
                && circuit.Layers.TrueForAll(layer => layer.HasClosedForm)
                && (BigInteger)circuit.Repeat * circuit.Layers.Count <= MostLayers
            : model.Form is not RuleForm;

    private static IEnumerable<Cyclotomic> NumbersOf(Mpu model) =>
        model.Form switch
        {
            RuleForm form => form.Rule.Images.SelectMany(pair => Terms.Of(pair.Image).All, (_, term) => term.Value),
            CircuitForm form => form.Circuit.Body.Layers.SelectMany(NumbersOf),
            _ => LayerTensors.Of(model).Values(),
        };

    private static IEnumerable<Cyclotomic> NumbersOf(Layer layer) =>
        layer is TensorLayer whole
            ? whole.Tensor.Terms.SelectMany(term => term.Tensor.Values())
            : from placed in (layer as GateLayer)?.Gates ?? []
            from part in placed.Gate.Parts
            from term in part.Terms
            from e in term.Matrix.Entries
            select e.Value;

    /// <summary>The tensor on every cell of a ring, applied to a state.</summary>
    private static Tensor<ulong> Apply(Tensor<ulong> site, Tensor<ulong> state, Leg[] ring)
    {
        var open = (state.Rename(ring[0], In) * site).Rename(Out, ring[0]);
        foreach (var cell in ring.Skip(1))
        {
            open = (open.Rename((cell, In), (Right, Between)) * site.Rename(Left, Between)).Rename(Out, cell);
        }

        return open.Trace(Left, Right);
    }

    /// <summary>Tensors whose product is the model, at random values of its phases. The first acts first.</summary>
    private List<Tensor<ulong>> FactorsOf(Mpu model)
    {
        Tensor<ulong> OnCell(Tensor<Cyclotomic> site) =>
            LayerTensors.Blocked(site, _question.SitesOf(model)).Reduce(Field, dense: false);
        if (model.PeriodicCircuit?.Body is not { } circuit)
        {
            return [OnCell(LayerTensors.Of(model))];
        }

        // The multiples of a free angle are whole multiples of one fraction, whose phase takes the value.
        var fractions = circuit
            .Layers.SelectMany(AnglesOf)
            .SelectMany(angle => angle.Multiples)
            .AggregateBy(
                term => term.Key,
                BigInteger.One,
                (common, term) => Integers.Lcm(common, term.Value.Denominator)
            )
            .ToDictionary(free => free.Key, free => free.Value * _random.Next(1, OrderOfPhases));
        Cyclotomic Phase(Angle angle)
        {
            var exponent = (BigInteger)Cyclotomic.Sum(angle.Multiples.Select(term => term.Value * fractions[term.Key]));
            return Cyclotomic.E(OrderOfPhases, (long)(exponent % OrderOfPhases));
        }

        var once = circuit
            .Layers.SelectMany(layer => LayerTensors.FactorsOf(layer, circuit.Chain, Phase))
            .Select(OnCell)
            .ToList();
        return [.. Enumerable.Repeat(once, once.Count == 0 ? 0 : (int)circuit.Repeat).SelectMany(factors => factors)];
    }

    private static IEnumerable<Angle> AnglesOf(Layer layer) =>
        layer is TensorLayer whole
            ? whole.Tensor.Terms.Select(term => term.Angle)
            : ((layer as GateLayer)?.Gates ?? []).SelectMany(placed => placed.Gate.Unitary.Terms, (_, t) => t.Angle);

    /// <summary>⟨bra|H|ket⟩ for the sum H of some terms from every cell. The bra is not conjugated.</summary>
    private ulong Element(Tensor<ulong> bra, Terms terms, Tensor<ulong> ket, Leg[] ring)
    {
        var h = terms
            .ToMatrix(_question.Wires, _cells * _question.Wires.Count)
            .WithLegs(Out, In)
            .Reduce(Field, dense: false);
        ulong From(int first)
        {
            Leg[] covered = [.. Enumerable.Range(first, _cells).Select(cell => ring[cell % ring.Length])];
            return (bra.Fuse(Out, covered) * (h * ket.Fuse(In, covered))).Scalar;
        }

        return Enumerable.Range(0, ring.Length).Select(From).Aggregate(Field.Add);
    }

    private Tensor<ulong> RandomState(Leg[] ring)
    {
        var amplitudes = Matrix.Create((int)BigInteger.Pow(Site, ring.Length), 1, (_, _) => _random.Next());
        return amplitudes.WithLegs([.. ring.Select(cell => (cell, (long)Site))]).Reduce(Field, dense: false);
    }
}
