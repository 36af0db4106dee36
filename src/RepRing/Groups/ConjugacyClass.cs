namespace RepRing;

/// <summary>A conjugacy class of a <see cref="FiniteGroup"/>.</summary>
public sealed class ConjugacyClass
{
    internal ConjugacyClass(int order, int[] elements) => (Order, Members) = (order, elements);

    /// <summary>The member with the shortest word, and the first such in the order of the generators.</summary>
    public int Representative => Members[0];

    /// <summary>The order of each member.</summary>
    public int Order { get; }

    /// <summary>The number of members.</summary>
    public int Size => Members.Length;

    /// <summary>The members, with the representative first.</summary>
    public IReadOnlyList<int> Elements => Members.AsReadOnly();

    internal int[] Members { get; }
}
