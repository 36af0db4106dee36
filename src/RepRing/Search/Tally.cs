namespace RepRing;

/// <summary>One member of an orbit, by multiplicities.</summary>
internal sealed record Orbit(int[] Rho, int[] X, int[] Y, SolutionKind Kind, long Size)
{
    public static long Bytes(int rows) => 128 + 4L * rows;
}

/// <summary>What one unit of work has found. Threads may add to it at once.</summary>
internal sealed class Tally(int unit, Work work)
{
    private readonly long[] _counts = new long[SolutionCounts.Kinds];
    private readonly int _listed = work.Listed.Sum(kind => 1 << (int)kind);
    private readonly List<Orbit> _orbits = [];

    public int Unit => unit;

    public SolutionCounts Counts => new(kind => _counts[(int)kind]);

    public void Add(ReadOnlySpan<int> rho, ReadOnlySpan<int> x, ReadOnlySpan<int> y, SolutionKind kind, long size)
    {
        Interlocked.Add(ref _counts[(int)kind], size);
        if ((_listed >> (int)kind & 1) == 0)
        {
            return;
        }

        work.Hold(Orbit.Bytes(rho.Length + x.Length + y.Length));
        lock (_orbits)
        {
            _orbits.Add(new(rho.ToArray(), x.ToArray(), y.ToArray(), kind, size));
        }
    }

    public Orbit[] TakeOrbits()
    {
        Orbit[] taken = [.. _orbits];
        _orbits.Clear();
        _orbits.TrimExcess();
        work.Hold(-taken.Sum(orbit => Orbit.Bytes(orbit.Rho.Length + orbit.X.Length + orbit.Y.Length)));
        return taken;
    }
}
