namespace MpuExact;

public sealed partial class FusionTable
{
    private Lazy<TableName?>? _identity;

    /// <summary>The name of a table of <see cref="Standard"/> that is proved equivalent to this one, or null.</summary>
    public string? Name => Identity?.Text;

    /// <summary>Whether the category has no fibre functor.</summary>
    public FusionAnomaly Anomaly => field ??= FusionAnomaly.Of(this);

    internal TableName? Identity => (_identity ??= new(() => TableName.Of(this))).Value;
}
