namespace CyclotomicAlgebra;

/// <summary>Text or a file is malformed. The message names the place and the cause.</summary>
/// <param name="place">Where the fault is, such as "character 7".</param>
/// <param name="cause">What is wrong there.</param>
public sealed class InputException(string place, string cause) : FormatException($"{place}: {cause}")
{
    /// <summary>Where the fault is.</summary>
    public string Place { get; } = place;

    /// <summary>What is wrong there.</summary>
    public string Cause { get; } = cause;

    /// <summary>The same error, located inside <paramref name="outer"/>.</summary>
    public InputException Within(string outer)
    {
        var located = new InputException($"{outer}, {Place}", Cause);
        foreach (System.Collections.DictionaryEntry entry in Data)
        {
            located.Data[entry.Key] = entry.Value;
        }

        return located;
    }
}
