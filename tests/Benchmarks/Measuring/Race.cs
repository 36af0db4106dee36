using System.Diagnostics;

namespace Exact.Benchmarks;

/// <summary>One piece of work, timed here and in each peer.</summary>
internal sealed record Race(string Label, Timing Ours, Timing?[] Peers)
{
    private const int Rounds = 3;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1.5);

    public Timing? Fastest => Peers.MinBy(time => time?.Seconds);

    /// <summary>The label, and every time.</summary>
    public string[] Cells => [Label, $"{Ours}", .. Peers.Select(time => $"{time}")];

    /// <summary>They take turns, and the best round of each counts, so that a busy moment favours none.</summary>
    public static Race Run(string label, Action ours, params (Peer Peer, string Request)[] peers) =>
        Run(label, ours, Array.ConvertAll(peers, Func<Timing?> (entry) => () => entry.Peer.Measure(entry.Request)));

    /// <summary>The same, with a function that times each peer.</summary>
    public static Race Run(string label, Action ours, params Func<Timing?>[] peers)
    {
        Microbenchmark.WarmUp(ours);
        var rounds = new List<Race>();
        for (var clock = Stopwatch.StartNew(); rounds.Count < Rounds && clock.Elapsed < Patience; )
        {
            var time = Microbenchmark.Measure(ours);
            rounds.Add(new(label, time, Array.ConvertAll(peers, measure => measure())));
        }

        Timing? Best(int peer) => rounds.Select(round => round.Peers[peer]).MinBy(time => time?.Seconds);
        var best = rounds.Select(round => round.Ours).MinBy(time => time.Seconds);
        return new(label, best, [.. Enumerable.Range(0, peers.Length).Select(Best)]);
    }

    public Race Per(int operations) =>
        new(Label, Ours.Per(operations), Array.ConvertAll(Peers, time => time?.Per(operations)));
}
