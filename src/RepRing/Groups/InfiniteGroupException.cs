namespace RepRing;

/// <summary>Matrices generate an infinite group: some product has a trace that shows its order to be infinite.</summary>
/// <param name="word">That product, in the generators' names.</param>
/// <param name="trace">Its trace.</param>
public sealed class InfiniteGroupException(string word, Cyclotomic trace)
    : Exception($"the generators give an infinite group: {word} has trace {trace}, which shows that its order is infinite")
{
    /// <summary>An element of infinite order, as a word in the generators' names.</summary>
    public string Word { get; } = word;

    /// <summary>Its trace. If the matrices are unitary, it is not an algebraic integer.</summary>
    public Cyclotomic Trace { get; } = trace;
}
