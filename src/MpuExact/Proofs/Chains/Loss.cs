// Proofs that a symmetry is lost, from a push that may have stopped short.
//
// **A finished site.** If no waiting gate touches a block at rest, and the symmetry is to come back, then it is back
// there already. A constant factor is always split off, so a disturbed block on those sites shows a difference of
// polynomials in the phases.
//
// **Meeting in the middle.** Write U = B·M·F, where F is pushed forwards and B backwards, and M waits. Then U is
// symmetric exactly when M takes F·S·F† to B†·S·B. Both are products of blocks, and M is a product over the sets of
// sites that its gates and those blocks connect. So the identity must hold on each such set, up to a scalar. On a
// small set it is tried on a random state modulo a prime. One stray gate leaves no M at all, however deep the circuit.
//
// A difference of polynomials is one for the numbers given if their phases are independent: see FreeAngle.

namespace MpuExact;

/// <summary>That a generator or a charge is proved not to come back.</summary>
/// <param name="Part">
/// Its place among the generators and then the charges, or null if only one of them is known to fail.
/// </param>
/// <param name="Block">A disturbed block of the forward push that takes part, if there is one.</param>
internal sealed record Loss(int? Part, PlacedDefect<Defect>? Block)
{
    /// <summary>The loss at one of some sites that no waiting gate touches, or null.</summary>
    public static Loss? AtFinishedSite(Push push, Func<int, bool> mustBeBack)
    {
        var front = push.Front;
        var busy = front.Waiting.SelectMany(index => push.Circuit.Gates[index].Sites);
        var unfinished = busy.Select(site => site % push.Circuit.Sites).ToHashSet();
        bool ShowsLoss(PlacedDefect<Defect> block, int[] atRest)
        {
            bool isFullySplit = Math.Max(block.Sites.Length, front.Cell) <= DefectTable.WidestFullySplit;
            return (atRest.Length == 1 || isFullySplit) && atRest.All(mustBeBack) && !atRest.Any(unfinished.Contains);
        }

        var lost = front.Disturbed.Where(block =>
            block.Sites.Any(site => ShowsLoss(block, front.AtRest(site).Sites))
            && push.AreIndependent(block.Defect.Operators.SelectMany(matrix => matrix.FreeAngles))
        );
        return Earliest(lost) is { } block ? new(null, block) : null;
    }

    /// <summary>The loss on one of the sets of sites between two fronts, or null.</summary>
    public static Loss? InTheMiddle(Push forward, Push backward)
    {
        var circuit = forward.Circuit;
        PlacedGate[] middle = [.. backward.Front.Waiting.Reverse().Select(index => circuit.Gates[index])];
        var sites = Enumerable.Range(0, circuit.Sites);
        int[] setOf = ConnectedSets(
            circuit.Sites,
            [
                .. middle.Select(gate => gate.Sites),
                .. sites.Select(site => forward.Front.BlockAt(site).Sites),
                .. sites.Select(site => backward.Front.BlockAt(site).Sites),
            ]
        );
        var gatesOf = middle.ToLookup(gate => setOf[gate.First]);

        long spent = 0;
        foreach (var set in sites.GroupBy(site => setOf[site]).OrderBy(set => set.Count()))
        {
            PlacedDefect<Defect>[] before = [.. set.Select(forward.Front.BlockAt).Distinct()];
            PlacedDefect<Defect>[] after = [.. set.Select(backward.Front.BlockAt).Distinct()];
            PlacedGate[] gates = [.. gatesOf[set.Key]];
            if (gates.Length == 0 && before.Concat(after).All(block => block.Since is null))
            {
                continue;
            }

            spent += FewSites.Cost(set.Count(), gates.Length);
            if (spent > FewSites.Budget)
            {
                return null;
            }

            if (BrokenPart(forward, [.. set], before, gates, after) is int part)
            {
                return new(part, Earliest(before));
            }
        }

        return null;
    }

    /// <summary>Of some blocks, the disturbed one whose trouble began first.</summary>
    public static PlacedDefect<Defect>? Earliest(IEnumerable<PlacedDefect<Defect>> blocks) =>
        blocks.Where(block => block.Since is not null).MinBy(block => (block.HeavySince ?? int.MaxValue, block.Since));

    /// <summary>For each site, one site of the set to which some lists connect it.</summary>
    public static int[] ConnectedSets(int sites, IEnumerable<int[]> links)
    {
        int[] parent = [.. Enumerable.Range(0, sites)];
        int Root(int site)
        {
            for (; parent[site] != site; site = parent[site])
            {
                parent[site] = parent[parent[site]];
            }

            return site;
        }

        foreach (int[] link in links)
        {
            Array.ForEach(link, site => parent[Root(site % sites)] = Root(link[0] % sites));
        }

        return [.. Enumerable.Range(0, sites).Select(Root)];
    }

    /// <summary>
    /// A generator or charge for which M·(before)·v is proved to be no multiple of (after)·M·v, or null.
    /// </summary>
    private static int? BrokenPart(
        Push push,
        int[] set,
        PlacedDefect<Defect>[] before,
        PlacedGate[] gates,
        PlacedDefect<Defect>[] after
    )
    {
        if (FewSites.For(push, set, gates, [.. before, .. after]) is not { } few)
        {
            return null;
        }

        // An antiunitary generator leaves the gates that it has passed conjugated.
        var conjugates = gates.Select(placed => placed with { Gate = placed.Gate.Conjugate() });
        var evolved = few.Apply(gates, few.Random);
        foreach (int part in before[0].Defect.Parts)
        {
            var symmetryFirst = few.Apply(gates, few.Apply(before, part, few.Random));
            var symmetryLast = few.Apply(
                after,
                part,
                push.Table.IsAntiunitary[part] ? few.Apply(conjugates, few.Random) : evolved
            );
            if (
                !RingOperators.Agree(
                    symmetryFirst,
                    symmetryLast,
                    upToFactor: !before[0].Defect.IsCharge(part),
                    few.Random
                )
            )
            {
                return part;
            }
        }

        return null;
    }
}
