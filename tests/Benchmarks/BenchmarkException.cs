namespace Exact.Benchmarks;

/// <summary>A program failed or answered wrongly, or a report cannot be stored. The other suites still run.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);
