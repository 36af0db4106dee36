namespace MpuExact;

/// <summary>The condition [Q, H] = 0, for the sum Q of a matrix over all sites.</summary>
internal sealed class ChargeConstraint : WordConstraint
{
    private readonly int[] _site;
    private readonly LetterTable _commutator;

    public ChargeConstraint(Matrix charge, Wires wires)
    {
        _site = [.. Enumerable.Range(0, wires.StartsOf([charge.Rows])[^1])];
        _commutator = LetterTable.Commutator(wires.Dimensions(0, _site.Length), AngleMatrix.Of(charge));
    }

    public override IEnumerable<(Angle Angle, int Conductor)> Numbers => _commutator.Numbers;

    protected override WordSum<T> Defect<T>(Unknown unknown, Scalars<T> ring)
    {
        var sum = unknown.H.Over(ring);
        var sites = Enumerable.Range(0, (sum.Support.End + _site.Length - 1) / _site.Length);
        return sum.With(sites.SelectMany(site => _commutator.Apply(sum, _site, site * _site.Length).Terms)).Folded();
    }
}
