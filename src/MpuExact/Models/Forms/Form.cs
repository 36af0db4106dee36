namespace MpuExact;

/// <summary>
/// How a model's operator is given. The family is closed: a <see cref="TensorForm"/>, a <see cref="GatesForm"/>, a
/// <see cref="CircuitForm"/>, a <see cref="RuleForm"/> or a <see cref="ChainForm"/>. Immutable.
/// </summary>
internal abstract class Form
{
    private protected Form() { }

    /// <summary>The dimension of the model's site.</summary>
    public abstract int SiteDimension { get; }

    /// <summary>How many sites make one site of its tensor. Its rings have a multiple of that length.</summary>
    public virtual int Period => 1;

    /// <summary>The names of its free angles.</summary>
    public virtual IReadOnlyList<string> Parameters => [];

    /// <summary>The same operators on sites of one period, in a form that products and inverses keep.</summary>
    public virtual ComposableForm Composable => new TensorForm(ToTensor());

    /// <summary>The tensor on one period.</summary>
    /// <exception cref="ArgumentException">An angle is free.</exception>
    public abstract MpuTensor ToTensor();

    /// <summary>The same form, with so many sites taken as one.</summary>
    public abstract Form Block(int sites);

    /// <summary>The complex conjugate, on the same sites.</summary>
    public virtual Form Conjugate() => Composable.Conjugate();

    /// <summary>The mirror image, on the same sites.</summary>
    public virtual Form Reflect() => Composable.Reflect();

    /// <summary>This chain beside another with the same period, in this form if that can hold both.</summary>
    public virtual Form Beside(Form other) => Composable.Beside(other.Composable);

    /// <summary>The identity on sites of some dimension, in a form beside which this one is kept.</summary>
    public virtual Form Idle(int dimension) => new TensorForm(MpuTensor.OnSite(Matrix.Identity(dimension)));

    /// <summary>The operator on a ring of so many periods.</summary>
    public virtual Matrix OnRing(int periods) => ToTensor().OnRing(periods);
}

/// <summary>A form that products, inverses and powers keep. A circuit and a tensor together give a circuit.</summary>
internal abstract class ComposableForm : Form
{
    public sealed override ComposableForm Composable => this;

    public abstract override ComposableForm Block(int sites);

    public abstract override Form Conjugate();

    public abstract override Form Reflect();

    public abstract ComposableForm Adjoint();

    /// <summary>A power from 0.</summary>
    public abstract ComposableForm Pow(long exponent);

    public abstract PeriodicCircuit ToCircuit();

    /// <summary>This operator and then another, on sites of the same dimension.</summary>
    public virtual ComposableForm Then(ComposableForm later) => new CircuitForm(ToCircuit().Then(later.ToCircuit()));

    public override Form Beside(Form other) => new CircuitForm(ToCircuit().Kronecker(other.Composable.ToCircuit()));
}
