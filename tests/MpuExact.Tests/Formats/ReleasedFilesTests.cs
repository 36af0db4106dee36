namespace MpuExact.Tests;

/// <summary>A file of every released format version still opens, whole.</summary>
public class ReleasedFilesTests
{
    [Theory]
    [InlineData("tensor", SolutionKind.Spi)]
    [InlineData("gates", SolutionKind.Refined)]
    public void ModelsAndCertificates(string name, SolutionKind kind)
    {
        var certificate = Certificate.Parse(Read($"{name}-certificate.json"));
        Assert.Null(certificate.FindFault());
        Assert.Equal(Mpu.Parse(Read($"{name}.json")).ToJson(), certificate.Model.ToJson());
        Assert.Equal(kind, certificate.Model.Invariants.Kind);
    }

    [Fact]
    public void ModelsAndCertificatesOfTheSecondVersion()
    {
        Assert.Equal("(1 + t)/2", Mpu.Parse(Read("circuit-model.json")).Invariants.ChargeFlows[0].ToString());
        Assert.Equal(2, Mpu.Parse(Read("cell-model.json")).Invariants.Class.Order);
        Assert.Null(Certificate.Parse(Read("class-certificate.json")).FindFault());
    }

    [Theory]
    [InlineData("qasm")]
    [InlineData("circuit")]
    [InlineData("whole-group")]
    [InlineData("commutation")]
    [InlineData("comparison")]
    [InlineData("twisted-anomaly")]
    public void CertificatesOfEveryLaterKind(string name) =>
        Assert.Null(ICertificate.Parse(Read($"{name}-certificate.json")).FindFault());

    [Fact]
    public void AModelOfTheThirdVersion()
    {
        var model = Mpu.Parse(Read("third-model.json"));
        Assert.Equal(("Z₂ᵀ", 2), (model.Symmetry.GroupName, model.Invariants.Whole!.ClassOrder));
        Assert.Equal(["it was typed"], model.Notes);
    }

    [Fact]
    public void SearchResults()
    {
        var saved = SavedSearch.Open(Repository.Data("released/search.jsonl"));
        var solutions = saved.Batches().SelectMany(batch => batch.Solutions).ToArray();
        Assert.Equal(
            File.ReadLines(Repository.Data("released/search.jsonl")).Count(line => line.Contains("orbitSize")),
            solutions.Length
        );
        Assert.Equal(
            saved.Job.Run().SelectMany(batch => batch.Solutions).Select(s => s.ToString()).Order(),
            solutions.Select(s => s.ToString()).Order()
        );
        Assert.Equal(SolutionKind.Cohomology, SolutionFormat.Parse(Read("solution.json")).ToMpu().Invariants.Kind);
    }

    [Fact]
    public void AnUnfinishedSearchResumes()
    {
        string path = Path.GetTempFileName();
        File.Copy(Repository.Data("released/search-unfinished.jsonl"), path, overwrite: true);
        var job = new SearchJob(new(FiniteGroup.Parse("Z3")), 36, 36);
        job.RunToFile(path);
        string[] lines = [.. SavedSearch.Open(path).Batches().SelectMany(batch => batch.JsonLines)];
        File.Delete(path);
        Assert.Equal(job.Run().SelectMany(batch => batch.JsonLines), lines);
    }

    [Fact]
    public void CircuitsStatesAndCocycles()
    {
        Assert.Equal(SolutionKind.Spi, Circuit.Parse(Read("circuit.json")).InvariantsAt(0).Kind);
        Assert.Equal(2, InfiniteChain.Start(Catalog.Spt(2), Mps.Parse(Read("state.json"))).Class.Order);
        Assert.Equal(2, CocycleFile.Parse(Read("cocycle.json")).Class.Order);
    }

    private static string Read(string name) => TextFile.Read(Repository.Data("released/" + name));
}
