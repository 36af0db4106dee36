namespace MpuExact;

public sealed partial class Mpu
{
    /// <summary>
    /// Decides whether two operators are equal and whether they commute, on every ring, for all values of any free
    /// angles, and up to a factor for each site. They need not be unitary, and are blocked until their sites match.
    /// Their on-site symmetries play no part.
    /// </summary>
    /// <exception cref="ArgumentException">The sites have no common blocking.</exception>
    /// <exception cref="NotConstructedException">It is undecided.</exception>
    public MpuRelation Relate(Mpu other) => new(this, other);
}
