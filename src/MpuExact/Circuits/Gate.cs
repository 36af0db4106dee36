namespace MpuExact;

/// <summary>A unitary on whole sites, which may depend on free angles. Gates with equal matrices are equal.</summary>
internal sealed class Gate : IEquatable<Gate>
{
    private readonly AngleMatrix? _unitary;

    /// <param name="unitary">The matrix, with the first site the most significant.</param>
    /// <param name="text">The gate as it was written, if that still stands for it.</param>
    public Gate(AngleMatrix unitary, string? text = null) => (_unitary, Text) = (unitary, text);

    /// <summary>A rotation by a free angle. Its matrix is not kept, as a circuit may have very many.</summary>
    public Gate(RotationAxis axis, Angle angle) => (Axis, Angle) = (axis, angle);

    /// <summary>A gate with no closed form.</summary>
    public Gate(ExponentialProduct product, string? text = null) => (Product, Text) = (product, text);

    /// <exception cref="NotConstructedException">The gate has no closed form.</exception>
    public AngleMatrix Unitary =>
        _unitary
        ?? Axis?.At(Angle)
        ?? throw new NotConstructedException(
            $"this needs the matrix of the gate {Spelling.Shorten(Text ?? "exp(…)")}, "
                + "whose exponential has no closed form"
        );

    /// <summary>Null unless the gate has no closed form.</summary>
    public ExponentialProduct? Product { get; }

    /// <summary>Matrices such that the gate commutes with whatever commutes with them all.</summary>
    public IEnumerable<AngleMatrix> Parts => Product?.Parts ?? [Unitary];

    public int Size => Product?.Size ?? Unitary.Rows;

    public string? Text { get; }

    /// <summary>Null unless the gate was given as a rotation.</summary>
    public RotationAxis? Axis { get; }

    /// <summary>The angle about <see cref="Axis"/>.</summary>
    public Angle Angle { get; } = Angle.Zero;

    /// <summary>One object for all gates that differ only in their angle.</summary>
    public object Kind => (object?)Axis ?? this;

    public IEnumerable<FreeAngle> FreeAngles =>
        Product?.FreeAngles ?? (Axis is null ? Unitary.FreeAngles : Angle.Multiples.Keys);

    public static Gate Of(Matrix matrix) => new(AngleMatrix.Of(matrix));

    /// <summary>The gate that an expression stands for. It keeps the text, unless a parameter has been set.</summary>
    /// <exception cref="InputException">The text is no expression for a matrix.</exception>
    public static Gate Parse(string text, Scope scope)
    {
        string? kept = scope.HasSettings ? null : text;
        try
        {
            var value = scope.Parse(text);
            return value.IsNumber
                ? throw new InputException(
                    "character 1",
                    "this is a number, and a matrix is needed; the identity is Id(n)"
                )
                : new(value.Value, kept);
        }
        catch (InputException)
        {
            if (ProductEvaluation.Of(scope.Read(text), scope) is not { } product)
            {
                throw;
            }

            return new(product, kept);
        }
    }

    public Gate Inverse()
    {
        string? text = Text is null ? null : $"dagger({Text})";
        return Product is not null ? new(Product.Adjoint(), text)
            : Axis is not null ? new(Axis, -Angle)
            : new(Unitary.Adjoint(), text);
    }

    public Gate Conjugate() =>
        Product is null
            ? new(Unitary.Conjugate(), Text is null ? null : $"conj({Text})")
            : Map(matrix => matrix.Conjugate());

    /// <summary>The image under a map that keeps products and sums, such as a placement among more sites.</summary>
    public Gate Map(Func<AngleMatrix, AngleMatrix> image) =>
        Product is null ? new(image(Unitary)) : new(Product.Map(image));

    /// <summary>
    /// The gate with some parameters fixed at rational multiples of π, which may give it a closed form.
    /// </summary>
    public Gate At(IReadOnlyDictionary<string, Cyclotomic> halfTurns)
    {
        if (Product is null)
        {
            return FreeAngles.Any() ? new(Unitary.At(halfTurns)) : this;
        }

        var scope = Scope.Of(FreeAngles.SelectMany(angle => angle.Parameters).Distinct());
        return Parse(Product.At(halfTurns), scope).Map(matrix => matrix);
    }

    public bool Equals(Gate? other) =>
        other is not null && Product == other.Product && (Product is not null || Unitary.Equals(other.Unitary));

    public override bool Equals(object? obj) => Equals(obj as Gate);

    public override int GetHashCode() => Product?.GetHashCode() ?? Unitary.GetHashCode();
}

/// <summary>A gate at its place in one period of a chain.</summary>
/// <param name="Gate">The gate.</param>
/// <param name="Sites">
/// The site under each of its factors. The least lies in the first period, and the others may lie beyond it.
/// </param>
/// <param name="Line">The line of the text that it was read from, or 0.</param>
internal readonly record struct PlacedGate(Gate Gate, int[] Sites, int Line = 0)
{
    public int First => Sites.Min();

    /// <summary>The number of sites from its first to its last.</summary>
    public int Width => Sites.Max() - First + 1;

    /// <summary>Whether its sites are neighbours, from left to right.</summary>
    public bool IsConsecutive => Sites.SequenceEqual(Enumerable.Range(First, Width));

    public static PlacedGate From(int first, int width, Gate gate) => new(gate, [.. Enumerable.Range(first, width)]);

    public PlacedGate Moved(int distance) => this with { Sites = Array.ConvertAll(Sites, site => site + distance) };

    /// <summary>The gate on all the sites from its first to its last.</summary>
    public LocalOperator On(Chain chain) => On(chain, Gate.Unitary);

    /// <summary>The gate's <see cref="Gate.Parts"/>, on all the sites from its first to its last.</summary>
    public List<LocalOperator> PartsOn(Chain chain)
    {
        var placed = this;
        return [.. Gate.Parts.Select(part => placed.On(chain, part))];
    }

    public bool Equals(PlacedGate other) => Gate.Equals(other.Gate) && Sites.SequenceEqual(other.Sites);

    public override int GetHashCode() => HashCode.Combine(Gate, Sites[0]);

    private LocalOperator On(Chain chain, AngleMatrix matrix) =>
        new(chain, First, Width, SiteOrder.Embed(matrix, chain.SiteDimension, Moved(-First).Sites, Width));
}
