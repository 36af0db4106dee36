namespace MpuExact;

internal static class AnomalyStatement
{
    public static CertificateStatement Of(AnomalyRecord record) =>
        new(
            [
                .. record.Generators.SelectMany(generator =>
                    Wording.Of($"the generator {generator.Name}", generator.Tensor)
                ),
            ],
            [
                .. record.Odd.Select(s =>
                    $"{record.Generators[s].Name} is followed by complex conjugation, "
                    + "so products over cycles count up to a positive factor"
                ),
                $"they are unitary, and up to a phase for each site generate a group of order {record.Order}",
                $"the class of those phases has order {record.PerSiteOrder}",
                $"the anomaly has order {record.AnomalyOrder}",
                $"its products over the standard cycles are "
                    + $"[{string.Join(", ", record.Cycles.Select(c => c.Product))}]",
            ],
            [Wording.OnCommonSite, "the group's name, the structure of H³, and the unbroken subgroups"]
        );
}
