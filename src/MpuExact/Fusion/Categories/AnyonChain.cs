// From a table back to operators. A state of the chain is a closed path x → y → z → …, in which each object is in the
// product of the one before with a step r. An object a acts from the left, on every x at once. Its bond is a vertex
// a·x→x', and its tensor is the move F(a,x,r,y') that carries that vertex across the edge x·r→y:
//
//   T_a[out: x'·r→y', in: x·r→y, left: a·x→x', right: a·y→y'] = F(a,x,r,y')[x', y].
//
// The pentagon of (a,b,x,r) says that F(a,b,x,x'') is a fusion tensor of T_a·T_b, and that of (a,b,c,x) says that the
// symbols of those fusion tensors are the table's.

namespace MpuExact;

public sealed partial class FusionTable
{
    /// <summary>
    /// The operator of each object on the anyon chain. A site is an edge x·r→y, with r among the steps; they are
    /// numbered by x, then r, then y, then the copy. The unit is the projector on the states whose edges join up.
    /// </summary>
    /// <param name="steps">Objects that generate all the others.</param>
    /// <exception cref="ArgumentException">The steps do not generate every object.</exception>
    public IReadOnlyList<MpuTensor> AnyonChain(IReadOnlyList<int> steps)
    {
        int[] reached = Ring.GeneratedBy(steps);
        if (steps.Count == 0 || reached.Length < Rank)
        {
            string cause =
                steps.Count == 0
                    ? "there must be at least one step"
                    : $"no product of the steps holds {Objects[Ring.All.Except(reached).First()]}";
            throw new ArgumentException(cause, nameof(steps));
        }

        var site = Ring
            .Vertices.Index()
            .Where(vertex => steps.Contains(vertex.Item.Right))
            .Index()
            .ToDictionary(edge => edge.Item.Index, edge => edge.Index);
        var symbolsOf = Rows
            .All.Where(s => site.ContainsKey(s.At.ColumnInner))
            .ToLookup(s => Ring.Vertices[s.At.RowInner].Left);

        MpuTensor TensorOf(int a)
        {
            var (start, end) = Ring.VerticesOf(a);
            var entries =
                from symbol in symbolsOf[a]
                let at = symbol.At
                select (
                    Out: site[at.RowOuter],
                    In: site[at.ColumnInner],
                    Left: at.RowInner - start,
                    Right: at.ColumnOuter - start,
                    symbol.Value
                );
            return MpuTensor.FromEntries(site.Count, end - start, entries);
        }

        return [.. Ring.All.Select(TensorOf)];
    }
}
