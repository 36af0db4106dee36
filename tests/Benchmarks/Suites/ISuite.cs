namespace Exact.Benchmarks;

/// <summary>One section of the performance page.</summary>
internal interface ISuite
{
    /// <summary>The name on the command line and in the page's markers.</summary>
    string Name { get; }

    /// <summary>Measures, and returns the section as Markdown.</summary>
    string Run(Workbench bench);
}
