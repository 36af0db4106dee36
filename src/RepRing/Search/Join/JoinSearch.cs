// The zero-index search. With N representations, trying all pairs would cost N². Instead:
//
//   1. Store the leaders whose square classes fall in the cells of this pass.
//   2. In each cell, pair each x that has a weight with every y of the same square classes and no smaller norm, and put
//      the pairs in a bounded table by the fingerprint of their product.
//   3. Whenever that table is full, enumerate the leaders ρ, look up the fingerprint of ρ², and prove each hit.
//
// ρ is never stored, so memory follows the cells alone: a shard or a pass with a tenth of the cells holds a tenth.
//
// A count for a group with few classes takes square roots in place of the table and of step 3; see RootCounter.

namespace RepRing;

internal sealed class JoinSearch
{
    // The table of candidates is about as long as the store, within these bounds and a quarter of the memory.
    private const int FewestCandidates = 1 << 17;
    private const int MostCandidates = 1 << 28;
    private const int SmallestTable = 16;

    /// <summary>A thread is not worth starting for fewer representations.</summary>
    private const int SizePerThread = 1024;

    /// <summary>The cells that a thread takes in one round of square roots.</summary>
    private const int CellsPerThread = 64;

    /// <summary>The part of the memory for leaders that a pass plans to fill, since cells are uneven.</summary>
    private const double PlannedLoad = 0.75;

    /// <summary>The part of a pass's progress that step 1 stands for.</summary>
    private const double StoringShare = 0.25;

    private readonly Sector _sector;
    private readonly Work _work;
    private readonly Cells _cells;
    private readonly BigInteger _leaders;
    private readonly SignatureEvaluator _rho;
    private readonly SignatureEvaluator _x;
    private readonly SignatureEvaluator _y;
    private readonly ICounter[] _counters;
    private readonly RootCounter? _roots;

    public JoinSearch(Sector sector, Work work)
    {
        _sector = sector;
        _leaders = sector.X.Count / sector.X.Twists.Count + 1;
        _work = work with { Threads = (int)BigInteger.Min(work.Threads, sector.Size / SizePerThread + 1) };
        _cells = new(_leaders);
        var signatures = new Signatures(sector);
        _rho = signatures.For(sector.Rho);
        _x = sector.X == sector.Rho ? _rho : signatures.For(sector.X);
        _y = sector.Y == sector.X ? _x : signatures.For(sector.Y);
        ICounter NewCounter() => work.IsWeighted ? new WeightCounter(sector) : new OrbitCounter(sector);
        _counters = [.. Enumerable.Range(0, _work.Threads).Select(_ => NewCounter())];
        _roots = work.IsWeighted && RootCounter.Suits(sector, _leaders, work.Memory / 4) ? new(sector) : null;
    }

    /// <summary>Half of the memory is for leaders, and three quarters if there are no candidates.</summary>
    private long StoreBytes => _work.Memory / 4 * (_roots is null ? 2 : 3) / (_sector.Y == _sector.X ? 1 : 2);

    public IEnumerable<Tally> Run()
    {
        int[] units = [.. Enumerable.Range(0, _cells.Count).Where(_work.Includes)];
        double cellBytes = (double)_leaders * LeaderStore.EntryBytes(_sector.X) / _cells.Count;
        int perPass = (int)Math.Clamp(PlannedLoad * StoreBytes / cellBytes, 1, _cells.Count);
        for (int done = 0; done < units.Length; )
        {
            int[] pass = units[done..Math.Min(units.Length, done + perPass)];
            int before = done;
            foreach (
                var tally in Pass(pass, fraction => _work.Report((before + fraction * pass.Length) / units.Length))
            )
            {
                done++;
                yield return tally;
            }

            if (done == before)
            {
                perPass =
                    pass.Length > 1
                        ? pass.Length / 2
                        : throw new LimitExceededException(GroupLimits.SearchMemory, _work.Memory + 1);
            }

            // The next pass must not find this one's tables still in memory.
            if (done < units.Length)
            {
                GC.Collect();
            }
        }
    }

    /// <summary>A tally for each unit, or none at all if their leaders do not fit in the memory.</summary>
    private IEnumerable<Tally> Pass(int[] units, Action<double> report)
    {
        if (Store(units, fraction => report(fraction * StoringShare)) is not var (xs, ys))
        {
            yield break;
        }

        Tally[] tallies = [.. units.Select(unit => new Tally(unit, _work))];
        int given = 0;
        foreach (int finished in _roots is null ? ByCandidates(xs, ys, tallies) : ByRoots(_roots, xs, ys, tallies))
        {
            for (; given < finished; given++)
            {
                report(StoringShare + (1 - StoringShare) * (given + 1) / units.Length);
                yield return tallies[given];
            }
        }
    }

    /// <summary>Fills the tallies in rounds, and gives the number that are finished after each.</summary>
    private IEnumerable<int> ByRoots(RootCounter roots, LeaderStore xs, LeaderStore ys, Tally[] tallies)
    {
        var workers = Array.ConvertAll(_counters, _ => new RootCounter.Worker(roots, xs, ys));
        foreach (var round in tallies.Index().Chunk(CellsPerThread * _work.Threads))
        {
            _work.Share(round.Length, (thread, i) =>
                workers[thread].Count(_cells.OfUnit(round[i].Item.Unit), round[i].Item)
            );
            yield return round[^1].Index + 1;
        }
    }

    /// <inheritdoc cref="ByRoots"/>
    private IEnumerable<int> ByCandidates(LeaderStore xs, LeaderStore ys, Tally[] tallies)
    {
        var candidates = new Candidates(TableSize(xs, ys));
        var pairings = Array.ConvertAll(_counters, _ => new Pairing(_sector, new(xs, _x), new(ys, _y)));
        var lookups = Array.ConvertAll(_counters, counter => new SquareLookup(
            _sector,
            _rho,
            candidates,
            (xs, ys),
            counter,
            tallies
        ));
        int taken = 0;
        void Fill(int thread)
        {
            while (pairings[thread].Continue(candidates))
            {
                _work.Cancellation.ThrowIfCancellationRequested();
                int next = Interlocked.Increment(ref taken) - 1;
                if (next >= tallies.Length)
                {
                    return;
                }

                pairings[thread].Start(next, _cells.OfUnit(tallies[next].Unit));
            }
        }

        for (int finished = 0; finished < tallies.Length; )
        {
            _work.OnEveryThread(Fill);
            if (!candidates.IsEmpty)
            {
                long size = LeaderStore.BlockSize(_sector.Rho);
                candidates.Link(_work);
                _work.Share(_sector.Rho.Blocks(size), (thread, block) => lookups[thread].Run(block, size));
                candidates.Clear();
            }

            finished = pairings.Min(pairing => pairing.Current) ?? Math.Min(taken, tallies.Length);
            yield return finished;
        }
    }

    private (LeaderStore X, LeaderStore Y)? Store(int[] units, Action<double> report)
    {
        var cells = _cells.Select(units);
        if (
            LeaderStore.Build(_sector.X, _x, _counters, cells, StoreBytes, _work with { Report = report }) is not { } xs
        )
        {
            return null;
        }

        if (_sector.Y == _sector.X)
        {
            return (xs, xs);
        }

        var ys = LeaderStore.Build(_sector.Y, _y, null, cells, StoreBytes, _work with { Report = _ => report(1) });
        return ys is null ? null : (xs, ys);
    }

    private int TableSize(LeaderStore xs, LeaderStore ys)
    {
        // A hit is held until its cell is done, so listing takes smaller rounds.
        long hitBytes = _work.Listed.Count > 0 ? FoundOrbit.Bytes(3 * _sector.Rho.Rows) : 0;
        long room = _work.Memory / 4 / (Candidates.EntryBytes + hitBytes);
        long wanted = Math.Min(Math.Max(FewestCandidates, xs.Count), xs.Count * ys.Count);
        return (int)Math.Clamp(Math.Min(wanted, room), SmallestTable, MostCandidates);
    }

    internal sealed record Side(LeaderStore Store, SignatureEvaluator Signatures);
}
