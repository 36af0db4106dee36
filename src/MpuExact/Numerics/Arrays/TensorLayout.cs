namespace MpuExact;

/// <summary>
/// The order of a tensor's four axes in an array. Exchanging two of them can invert the index, so there is no default.
/// </summary>
/// <remarks>Immutable and thread-safe.</remarks>
public sealed class TensorLayout
{
    private static readonly string[] OfOperator = ["in", "left", "out", "right"];
    private static readonly string[] OfState = ["left", "physical", "right"];
    private readonly string[] _order;

    private TensorLayout(params string[] order) => _order = order;

    /// <summary>
    /// left, right, out, in. TeNPy's legs have labels and no fixed order, so this holds only for an array that was
    /// transposed to wL, wR, p, p* before it was saved.
    /// </summary>
    public static TensorLayout TeNPy { get; } = new("left", "right", "out", "in");

    /// <summary>left, right, out, in.</summary>
    public static TensorLayout Quimb => TeNPy;

    /// <summary>left, out, in, right.</summary>
    public static TensorLayout MpsKit { get; } = new("left", "out", "in", "right");

    /// <summary>Whether these are the three axes of a state.</summary>
    public bool IsOfState => _order.Length == OfState.Length;

    internal IReadOnlyList<string> Axes => _order;

    /// <summary>
    /// Reads an order such as <c>left,right,out,in</c>, or one of the names TeNPy, quimb and MPSKit, in any letter
    /// case. A state has the axes left, physical and right.
    /// </summary>
    /// <exception cref="InputException">The text is neither.</exception>
    public static TensorLayout Parse(string text) =>
        text.ToLowerInvariant().Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) switch
        {
            ["tenpy"] => TeNPy,
            ["quimb"] => Quimb,
            ["mpskit"] => MpsKit,
            var order when order.Order().SequenceEqual(OfOperator) || order.Order().SequenceEqual(OfState) => new(
                order
            ),
            _ => throw new InputException(
                $"the layout '{text}'",
                "name each of left, right, out and in once, in the order of the array's axes, "
                    + "or one of tenpy, quimb and mpskit; for a state, name left, physical and right"
            ),
        };

    /// <summary>The axes in order, such as <c>left,right,out,in</c>.</summary>
    public override string ToString() => string.Join(",", _order);

    internal int PositionOf(string axis) => Array.IndexOf(_order, axis);

    /// <summary>Names numbers that are in the order of the array's axes. A state's input gets the absent one.</summary>
    internal (int Out, int In, int Left, int Right) Name(IReadOnlyList<int> byAxis, int absent)
    {
        int Of(string axis) => byAxis[PositionOf(axis)];
        return IsOfState
            ? (Of("physical"), absent, Of("left"), Of("right"))
            : (Of("out"), Of("in"), Of("left"), Of("right"));
    }
}
