namespace MpuExact.Tests;

/// <summary>Certificates that are each false in one claim. <c>.ci/outside</c> gives the same ones to GAP.</summary>
public class ForgedCertificateTests
{
    public static TheoryData<string, string> Forgeries
    {
        get
        {
            var rows = new TheoryData<string, string>();
            foreach (string line in File.ReadLines(Repository.Data("forged/faults.tsv")).Skip(1))
            {
                string[] cells = line.Split('\t');
                rows.Add(cells[0], cells[1]);
            }

            return rows;
        }
    }

    [Theory]
    [MemberData(nameof(Forgeries))]
    public void EachIsRefusedForItsOwnFault(string name, string fault)
    {
        string text = File.ReadAllText(Repository.Data($"forged/{name}.json"));
        Assert.Contains(fault, ICertificate.Parse(text).FindFault(), StringComparison.Ordinal);
    }
}
