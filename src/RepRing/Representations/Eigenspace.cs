// The vectors of an irrep χ on which a subgroup H acts by a one-dimensional character λ. Only H and λ are stored: the
// dimension is the multiplicity (1/|H|)·Σ conj(λ(h))·χ(h), which is counted modulo a prime far above it.
//
// A larger subgroup is listed by its cosets H·r (Dimino's method), and λ extends to it if the angles agree wherever a
// generator takes one r into a known coset. That costs one product for each element.

namespace RepRing;

/// <param name="irrep">χ.</param>
/// <param name="generators">Generators of H, with their angles.</param>
/// <param name="members">The elements of H, from the identity.</param>
/// <param name="angles">The angle of λ at each of them.</param>
internal sealed class Eigenspace(UnknownIrrep irrep, (int Element, int Angle)[] generators, int[] members, int[] angles)
{
    public IEnumerable<int> Generators => generators.Select(generator => generator.Element);

    public ReadOnlySpan<int> Members => members;

    /// <summary>The angle of λ at every element of H.</summary>
    public Dictionary<int, int> Angles => field ??= members.Zip(angles).ToDictionary();

    public int Dimension { get; } = irrep.Multiplicity(members, angles);

    /// <summary>
    /// The index of H. If it is the degree, the translates of the space are the axes of a monomial form.
    /// </summary>
    public int Index => irrep.Group.Order / members.Length;

    /// <summary>A hash of H and λ, whatever the order of the members.</summary>
    public ulong Fingerprint
    {
        get
        {
            ulong sum = 0;
            for (int i = 0; i < members.Length; i++)
            {
                sum += Scramble((ulong)members[i] << 32 | (uint)angles[i]);
            }

            return sum;
        }
    }

    public bool Contains(int g) => Angles.ContainsKey(g);

    /// <summary>The angles that λ could take at one more element, given its first power in H. 0 comes last.</summary>
    public IEnumerable<int> AnglesFor(int g)
    {
        int steps = 1;
        int power = g;
        for (; !Contains(power); steps++)
        {
            power = irrep.Group.Multiply(power, g);
        }

        var roots = Enumerable.Range(0, steps).Select(k => (int)((Angles[power] + (long)k * irrep.Turn) / steps));
        return roots.OrderBy(angle => angle == 0);
    }

    /// <summary>The subspace on which one more element has an angle, or null if there is no such vector.</summary>
    public Eigenspace? With(int element, int angle)
    {
        (int Element, int Angle)[] more = [.. generators, (element, angle)];
        var larger = irrep.Scratch;
        larger.Clear();
        larger.AddCoset(members, angles, 0, 0);
        for (int leader = 0; leader < larger.Count; leader += members.Length)
        {
            foreach (var (g, step) in more)
            {
                int product = irrep.Group.Multiply(larger.Members[leader], g);
                int sum = (larger.Angles[leader] + step) % irrep.Turn;
                if (larger.AngleOf(product) is { } known)
                {
                    if (known != sum)
                    {
                        return null;
                    }

                    continue;
                }

                // The translates of a vector span the irrep, so the index is at least the degree.
                bool isTooLarge = ((long)larger.Count + members.Length) * irrep.Degree > irrep.Group.Order;
                if (isTooLarge || !irrep.FitsOrder(product, sum))
                {
                    return null;
                }

                larger.AddCoset(members, angles, product, sum);
            }
        }

        var subspace = new Eigenspace(irrep, more, [.. larger.Members], [.. larger.Angles]);
        return subspace.Dimension > 0 ? subspace : null;
    }

    private static ulong Scramble(ulong number)
    {
        const ulong Odd = 0x9E3779B97F4A7C15;
        ulong high = Math.BigMul(number + Odd, Odd, out ulong low);
        high = Math.BigMul(high ^ low, Odd, out low);
        return high ^ low;
    }
}

/// <summary>Room for a subgroup, with an angle for each member, as it is listed.</summary>
internal sealed class AngleList(FiniteGroup group, int turn)
{
    private readonly int[] _members = new int[group.Order];
    private readonly int[] _angles = new int[group.Order];

    // An element is listed if the member at its place is itself, so the places need no clearing.
    private readonly int[] _places = new int[group.Order];

    public int Count { get; private set; }

    public ReadOnlySpan<int> Members => _members.AsSpan(0, Count);

    public ReadOnlySpan<int> Angles => _angles.AsSpan(0, Count);

    public void Clear() => Count = 0;

    public int? AngleOf(int g) => _places[g] < Count && _members[_places[g]] == g ? _angles[_places[g]] : null;

    /// <summary>Adds each member of a subgroup times an element that has an angle.</summary>
    public void AddCoset(int[] members, int[] angles, int element, int angle)
    {
        var coset = _members.AsSpan(Count, members.Length);
        members.CopyTo(coset);
        group.Words.MultiplyAll(coset, element);
        for (int i = 0; i < coset.Length; i++)
        {
            int sum = angles[i] + angle;
            _angles[Count + i] = sum < turn ? sum : sum - turn;
            _places[coset[i]] = Count + i;
        }

        Count += coset.Length;
    }
}
