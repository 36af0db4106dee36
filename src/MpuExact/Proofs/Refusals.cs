namespace MpuExact;

/// <summary>The reasons for refusing a model, with what to do about a near miss.</summary>
internal static class Refusals
{
    public const string DecimalHint = "; decimals are read exactly";

    public static InvalidMpuException NotSymmetric(string generator, string why) =>
        new(
            new(
                RefusalReason.NotSymmetric,
                $"the operator does not commute with generator '{generator}' on every ring: {why}"
            )
        );

    public static InvalidMpuException NotConserved(
        string charge,
        string why = "Q·U − U·Q is not U·h − h·U for any h"
    ) =>
        new(
            new(
                RefusalReason.NotSymmetric,
                $"the operator does not conserve the charge '{charge}' on every ring: {why}"
            )
        );

    public static Refusal InfiniteGroup(InfiniteGroupException error) =>
        new(
            RefusalReason.InfiniteGroup,
            $"{error.Message}. 'symmetry' takes finite groups only; for U(1) or SU(2), give its Hermitian generators "
                + "under 'charges', as in \"charges\": {\"Sz\": \"Z/2\"}"
        );

    /// <summary>For phases that are not all 1. Rings whose lengths are multiples of a period see only that power of λ.</summary>
    public static Refusal UpToPhases(IReadOnlyList<string> names, IReadOnlyList<Cyclotomic> phases, int period)
    {
        var (name, phase) = names.Zip(phases).First(generator => generator.Second != 1);
        int sites = phases.Select(p => p.Pow(period).RootOfUnityOrder!.Value).Aggregate(1, Integers.Lcm);
        return new(
            RefusalReason.NotSymmetric,
            $"the operator commutes with generator '{name}' only up to a phase for each site: "
                + $"ρ·U·ρ† = λ^L·U on L sites, with λ = {phase}. "
                + $"Blocks of {sites} sites are symmetric"
        )
        {
            PhasePerSite = phase,
            Remedy = new(RemedyKind.Block, $"{sites}"),
        };
    }

    /// <summary>The refusal of a tensor that is not unitary, which says so if some multiple of it is.</summary>
    public static Refusal WithScale(Refusal refusal, MpuTensor tensor)
    {
        if (refusal.RingLength != 1)
        {
            return refusal;
        }

        // If c·U is an MPU, its ring of one site is a unitary over c. Dividing by that ring needs no square root.
        var ring = tensor.OnRing(1);
        if ((ring.Adjoint() * ring).AsScalar() is not { IsZero: false } norm)
        {
            return refusal;
        }

        try
        {
            _ = new NormalTensor(tensor * MpuTensor.OnSite(ring.Adjoint() / norm));
        }
        catch (Exception e) when (e is InvalidMpuException or LimitExceededException)
        {
            return refusal;
        }

        var squared = 1 / norm;
        string advice =
            $"; only its scale is wrong: it becomes unitary when every entry is multiplied by sqrt({squared})";
        return new(refusal.Reason, refusal.Message + advice, refusal.RingLength) { ScaleSquared = squared };
    }
}
