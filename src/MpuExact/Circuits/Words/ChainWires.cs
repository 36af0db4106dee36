namespace MpuExact;

internal static class ChainWires
{
    extension(Chain chain)
    {
        /// <summary>The dimensions of the wires of one period.</summary>
        public IReadOnlyList<int> Wires => [.. Enumerable.Repeat(chain.Factors, chain.Cell).SelectMany(site => site)];
    }
}
