using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using BenchmarkDotNet.Environments;

namespace Exact.Benchmarks;

/// <summary>What the other figures were measured on. It is part of every run.</summary>
internal sealed class MachineSuite : ISuite
{
    public string Name => "machine";

    public string Run(Workbench bench)
    {
        int vectorBits =
            Vector512.IsHardwareAccelerated ? 512
            : Vector.IsHardwareAccelerated ? 8 * Vector<byte>.Count
            : 0;
        string? processor = HostEnvironmentInfo.GetCurrent().Cpu.Value.ProcessorName;
        return Markdown.Table(
            ["part", "version"],
            [
                ["processor", $"{processor}, {(vectorBits > 0 ? $"{vectorBits}-bit" : "no")} vectors"],
                ["cores", $"{Environment.ProcessorCount}"],
                ["system", RuntimeInformation.OSDescription],
                ["runtime", RuntimeInformation.FrameworkDescription],
                ["GAP", bench.Gap.Version ?? "not found"],
                ["PARI/GP", bench.Pari.Version ?? "not found"],
                ["FLINT", bench.FlintNumbers.Version ?? "not found"],
                ["g++", Processes.TryOutput("g++", "-dumpfullversion")?.Trim() ?? "not found"],
            ]
        );
    }
}
