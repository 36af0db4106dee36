namespace MpuExact.Cli;

/// <summary>What the commands on operators share: their options, and how they show a sum.</summary>
internal static class OperatorView
{
    public static Option<string?> HamiltonianOption(bool required) =>
        new("--hamiltonian")
        {
            Description =
                "A sum over the chain, such as \"J*ZZ + h*X\". ZZ starts from every wire, ZZ[1] from wire 1 of "
                + "every cell, and ZZ[0,3] is on those wires of every cell.",
            HelpName = "H",
            Required = required,
        };

    public static Option<string[]> CouplingsOption() =>
        new("--couplings") { Description = "The unknowns in the Hamiltonian, such as J,h.", HelpName = "NAMES" };

    /// <summary>The names in some lists. A comma inside brackets belongs to a name, as in J[0,1].</summary>
    public static string[] Couplings(string[]? lists) =>
        [
            .. (lists ?? [])
                .SelectMany(list => System.Text.RegularExpressions.Regex.Split(list, @",(?![^\[]*\])"))
                .Select(name => name.Trim())
                .Where(name => name != ""),
        ];

    /// <summary>A number with square roots where that is shorter or real, and i for √−1.</summary>
    public static string Spell(Cyclotomic value) =>
        value.Conductor == 4
            ? $"{value}".Replace("*E(4)", "i", StringComparison.Ordinal).Replace("E(4)", "i", StringComparison.Ordinal)
        : Radicals.Spell(value) is { } radicals && (value.IsReal || radicals.Length < $"{value}".Length) ? radicals
        : $"{value}";

    /// <summary>
    /// The same for people, to whom a long real number is shown as a decimal unless they ask for all.
    /// </summary>
    public static string Brief(Cyclotomic value)
    {
        const int LongestExact = 24;
        string exact = Spell(value);
        if (exact.Length <= LongestExact || Brevity.IsFull || !value.IsReal)
        {
            return exact;
        }

        Brevity.NoteShortened();
        return $"{value.ToDecimalString(6)}…";
    }

    public static string Show(OperatorSum sum) => sum.ToString(Brief);

    public static JsonArray Terms(OperatorSum sum) =>
        JsonOutput.List(sum.Terms, term => new JsonArray(term.FirstWire, term.Word, term.Coefficient));

    public static JsonArray Wires(IReadOnlyList<int> wires) => JsonOutput.List(wires, dimension => dimension);

    /// <summary>Says how the wires are counted, unless a cell is one qubit.</summary>
    public static void DescribeWires(IReadOnlyList<int> wires, Terminal terminal)
    {
        if (wires.All(dimension => dimension == 2))
        {
            if (wires.Count > 1)
            {
                terminal.Line($"A cell has {wires.Count} qubits, and the subscripts count qubits.");
            }

            return;
        }

        string cell = wires is [int only]
            ? $"A cell is one wire of dimension {only}"
            : $"A cell has wires of dimensions {string.Join(", ", wires)}";
        terminal.Line($"{cell}. On more than two states, X is the shift, Z the clock and S the spin.");
    }

    /// <summary>The words " for all values of J, h", or none.</summary>
    public static string ForAll(IReadOnlyList<string> names) =>
        names.Count == 0 ? "" : $" for all values of {string.Join(", ", names)}";

    public static string Rings(int cells, IReadOnlyList<int> wires) =>
        cells == 1 ? "every ring" : $"every ring of {cells} or more {(wires.Count == 1 ? "sites" : "cells")}";
}
