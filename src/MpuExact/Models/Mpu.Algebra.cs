namespace MpuExact;

public sealed partial class Mpu
{
    /// <summary>
    /// The composition in which <paramref name="right"/> acts first: a circuit if either is one, and otherwise a
    /// trimmed tensor. Gates are first taken as tensors on pairs of sites, and sites are blocked until their sizes
    /// match.
    /// </summary>
    /// <exception cref="ArgumentException">The two do not act on the same sites with the same symmetry.</exception>
    public static Mpu operator *(Mpu left, Mpu right)
    {
        var (later, earlier) = (left.OnPeriods(), right.OnPeriods());
        if (CommonBlocking(later.PhysicalDimension, earlier.PhysicalDimension) is not var (m, n))
        {
            throw new ArgumentException(
                $"sites of dimensions {left.PhysicalDimension} and {right.PhysicalDimension} have no common blocking"
            );
        }

        (later, earlier) = (later.Block(m), earlier.Block(n));
        var symmetry = later.Symmetry.JointlyWith(earlier.Symmetry);
        if (!later.Symmetry.ActsLike(earlier.Symmetry))
        {
            throw new ArgumentException(
                "the two models have different on-site symmetry matrices, so their product has no symmetry to keep"
            );
        }

        var product = earlier.Form.Composable.Then(later.Form.Composable);
        return new(product, symmetry, left.Provenance + right.Provenance);
    }

    /// <summary>Some chains, at least one, side by side, as by <see cref="Kronecker"/>.</summary>
    /// <exception cref="LimitExceededException">
    /// The result would be too large. This is thrown before any work.
    /// </exception>
    public static Mpu SideBySide(params IReadOnlyList<Mpu> models)
    {
        ArgumentOutOfRangeException.ThrowIfZero(models.Count, nameof(models));
        static int EntriesOf(Mpu model) =>
            model.Form switch
            {
                TensorForm form => form.Tensor.Named.Values().Count,
                GatesForm form => form.Gates.U.NonzeroCount,
                _ => 0,
            };
        MpuLimits.TensorEntries.Check(models.Aggregate(BigInteger.One, (product, model) => product * EntriesOf(model)));
        return models.Aggregate((a, b) => a.Kronecker(b));
    }

    /// <summary>
    /// The model as a tensor: itself, for gates a tensor on pairs of sites, and for a circuit a trimmed one on cells.
    /// </summary>
    /// <exception cref="ArgumentException">It is a circuit with a free angle.</exception>
    public Mpu AsTensor() =>
        Form is TensorForm ? this : new(new TensorForm(Form.ToTensor()), Symmetry.Block(Form.Period), Provenance);

    /// <summary>The operator of <see cref="AsTensor"/>, without the symmetry.</summary>
    /// <exception cref="ArgumentException">It is a circuit with a free angle.</exception>
    public Mpo ToMpo() => Form.ToTensor().Operator;

    /// <summary>The same operators with <paramref name="sites"/> ≥ 1 sites taken as one. The form is kept.</summary>
    public Mpu Block(int sites)
    {
        var symmetry = Symmetry.Block(sites);
        return sites == 1 ? this : new(Form.Block(sites), symmetry, Provenance);
    }

    /// <summary>The inverse: a circuit for a circuit, and otherwise a tensor.</summary>
    public Mpu Adjoint() => Map(form => form.Adjoint());

    /// <summary>An integer power: a circuit for a circuit, and otherwise a trimmed tensor.</summary>
    public Mpu Pow(int exponent) => Map(form => (exponent < 0 ? form.Adjoint() : form).Pow(Math.Abs((long)exponent)));

    /// <summary>
    /// The two chains side by side. Generators and charges are paired by name, and act trivially on a chain that lacks
    /// them. If only one is given as gates, the result acts on pairs of sites. If either is a circuit, so is the
    /// result.
    /// </summary>
    public Mpu Kronecker(Mpu other)
    {
        if (Form.Period != other.Form.Period)
        {
            int period = Integers.Lcm(Form.Period, other.Form.Period);
            Mpu OnCommonSite(Mpu model) => model.OnPeriods().Block(period / model.Form.Period);
            return OnCommonSite(this).Kronecker(OnCommonSite(other));
        }

        return new(Form.Beside(other.Form), Symmetry.Kronecker(other.Symmetry), Provenance + other.Provenance);
    }

    /// <summary>The model with an idle ancilla beside each site. The form is kept.</summary>
    public Mpu WithAncilla(Symmetry ancilla) => Kronecker(new(Form.Idle(ancilla.Dimension), ancilla));

    /// <summary>
    /// The operator on a ring, with site 0 the most significant. Gates need an even number of sites, and the sites of a
    /// circuit's model are its cells.
    /// </summary>
    /// <exception cref="ArgumentException">The length is odd for gates, or a circuit has a free angle.</exception>
    public Matrix OnRing(int sites) =>
        sites % Form.Period == 0
            ? Form.OnRing(sites / Form.Period)
            : throw new ArgumentException($"a model given as gates acts on rings of even length, not {sites}");

    /// <summary>The least a and b with dᵃ = eᵇ, or null.</summary>
    internal static (int, int)? CommonBlocking(int d, int e)
    {
        if (d == e)
        {
            return (1, 1);
        }

        if (d < e)
        {
            return CommonBlocking(e, d) is var (b, a) ? (a, b) : null;
        }

        // Euclid's algorithm on the exponents: from (d/e)ᵐ = eⁿ follows dᵐ = eᵐ⁺ⁿ.
        return e > 1 && d % e == 0 && CommonBlocking(d / e, e) is var (m, n) ? (m, m + n) : null;
    }

    /// <summary>The model on sites of one period, in a form that products and inverses keep.</summary>
    private Mpu OnPeriods() => Form is ComposableForm ? this : Map(form => form);

    /// <summary>A function of the operator, under the same symmetry.</summary>
    private Mpu Map(Func<ComposableForm, ComposableForm> function) =>
        new(function(Form.Composable), Symmetry.Block(Form.Period), Provenance);
}
