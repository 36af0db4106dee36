namespace MpuExact;

/// <summary>
/// The finished files of all the shards of one search, read as the whole search, in the order that a single run gives.
/// </summary>
public sealed class SavedSearch
{
    private const int MostMissingShown = 20;

    private readonly SavedShard[] _shards;

    private SavedSearch(SavedShard[] shards, SearchJob job) => (_shards, Job) = (shards, job);

    /// <summary>The whole job.</summary>
    public SearchJob Job { get; }

    /// <summary>
    /// Checks that the files are every shard of one job, once each, finished and undamaged. One file of an unsharded
    /// job will do.
    /// </summary>
    /// <exception cref="InputException">They are not. The message names the file.</exception>
    public static SavedSearch Open(params IReadOnlyList<string> paths) =>
        Join([.. paths.SelectMany(SavedShard.InFile)]);

    /// <summary>Like <see cref="Open"/>, for shards that need not be in files.</summary>
    /// <exception cref="InputException">They are not the whole of one search.</exception>
    public static SavedSearch Join(IReadOnlyList<SavedShard> shards)
    {
        ArgumentOutOfRangeException.ThrowIfZero(shards.Count, nameof(shards));
        SearchJob? first = null;
        var owners = new Dictionary<int, string>();
        foreach (var shard in shards)
        {
            using var stream = shard.Open();
            var reader = new SearchReader(stream, shard.Name);
            first ??= reader.Job;
            RequireSameSearch(reader.Job, shard.Name, first, shards[0].Name);

            var (index, count) = reader.Job.Search.Options.Shard;
            if (!owners.TryAdd(index, shard.Name))
            {
                throw new InputException(
                    shard.Name,
                    $"shard {index}/{count} is repeated; {owners[index]} holds it too"
                );
            }

            if (reader.Batches().LastOrDefault() is not { } last || !reader.Job.EndsWith(last))
            {
                throw new InputException(shard.Name, "this search is not finished; run its command again to resume it");
            }
        }

        int total = first!.Search.Options.Shard.Count;
        if (owners.Count < total)
        {
            var missing = Enumerable.Range(1, total).Where(i => !owners.ContainsKey(i)).Take(MostMissingShown);
            string names = string.Join(", ", missing.Select(i => $"{i}/{total}"));
            throw new InputException($"the {total} shards", $"{total - owners.Count} missing: {names}");
        }

        return new([.. shards], first.With(first.Search.Options with { Shard = (1, 1) }));
    }

    /// <summary>The results, read from the files as the sequence is.</summary>
    public IEnumerable<SearchBatch> Batches()
    {
        var streams = new List<Stream>();
        try
        {
            var shards = new List<IEnumerator<SearchBatch>>();
            foreach (var shard in _shards)
            {
                streams.Add(shard.Open());
                shards.Add(new SearchReader(streams[^1], shard.Name).Batches().GetEnumerator());
            }

            foreach (var batch in Interleave(shards))
            {
                yield return batch;
                if (Job.EndsWith(batch))
                {
                    yield break;
                }
            }
        }
        finally
        {
            streams.ForEach(stream => stream.Dispose());
        }
    }

    /// <summary>Writes the whole search to one file, atomically.</summary>
    /// <exception cref="IOException">A search is still writing to that file.</exception>
    public void Save(string path)
    {
        if (File.Exists(path) && !TextFile.IsStream(path))
        {
            SearchFile.Open(path, write: false).Dispose();
        }

        TextFile.Write(path, Write);
    }

    /// <summary>Writes the whole search in the format <c>mpu-search/2</c>.</summary>
    public void Write(TextWriter writer) => SearchFile.Write(writer, Job, Batches());

    private static void RequireSameSearch(SearchJob job, string name, SearchJob first, string firstName)
    {
        bool sameCount = job.Search.Options.Shard.Count == first.Search.Options.Shard.Count;
        if (SearchHeader.Difference(job, first, except: sameCount ? "shard" : null) is not var (key, difference))
        {
            return;
        }

        if (key == SearchHeader.Automorphisms)
        {
            string cause = $"this shard divides the work differently from {firstName}: its {difference}";
            throw new InputException(name, cause).MendedBy(RemedyKind.SearchWithoutAutomorphisms);
        }

        throw new InputException(name, $"this is not part of the same search as {firstName}: its {difference}");
    }

    /// <summary>The batches that have solutions, by position, and the end of each dimension once.</summary>
    private static IEnumerable<SearchBatch> Interleave(List<IEnumerator<SearchBatch>> shards)
    {
        var waiting = new PriorityQueue<(IEnumerator<SearchBatch> Batches, SolutionCounts Before), (int, long)>();
        void Advance(IEnumerator<SearchBatch> batches, SolutionCounts before)
        {
            if (batches.MoveNext())
            {
                waiting.Enqueue((batches, before), (batches.Current.Dimension, batches.Current.Position));
            }
        }

        shards.ForEach(batches => Advance(batches, SolutionCounts.None));

        // Counts are saved only now and then, so the sum is exact only at the end of a dimension.
        var total = SolutionCounts.None;
        int ended = 0;
        while (waiting.TryDequeue(out var shard, out _))
        {
            var batch = shard.Batches.Current;
            total += new SolutionCounts(kind => batch.Counts[kind] - shard.Before[kind]);
            Advance(shard.Batches, batch.EndsDimension ? SolutionCounts.None : batch.Counts);
            ended += batch.EndsDimension ? 1 : 0;
            if (ended == shards.Count || batch.JsonLines.Any())
            {
                yield return new(batch.Dimension, batch.Position, total, batch.Solutions, batch.JsonLines);
            }

            if (ended == shards.Count)
            {
                (total, ended) = (SolutionCounts.None, 0);
            }
        }
    }
}
