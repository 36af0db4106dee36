namespace Exact.Benchmarks;

/// <summary>The programs that suites time, each built when first needed, in a folder that lasts for one run.</summary>
internal sealed class Workbench(string? mpu, string? release, string? peers, string filter) : IDisposable
{
    private static readonly string[] GapOptions = ["-q", "-b", "-A", "-r", "--quitonbreak"];

    /// <summary>
    /// One thread unless a suite asks for more; a stack that need not grow; and an error ends it, so that
    /// none passes for a time.
    /// </summary>
    private static readonly string[] PariOptions = ["-q", "-f", "-s", "512M", "-D", "nbthreads=1", "-D", "recover=0"];

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("exact-benchmarks-");
    private string? _mpu = mpu;
    private Peer? _gap;
    private Peer? _flintNumbers;
    private Peer? _flintMatrices;
    private Peer? _pari;

    public string Mpu => _mpu ??= Publish();

    /// <summary>An earlier mpu to compare with, or null. See <see cref="PrintRatioToRelease"/>.</summary>
    public string? Release => release;

    public bool IsFiltered => filter != "";

    public Peer Gap =>
        _gap ??= new("GAP", Remedy("gap-defaults"), PeerProgram("gap"), [.. GapOptions, PeerFile("timer.g")]);

    public Peer Pari =>
        _pari ??= new("PARI", Remedy("pari"), PeerProgram("gp"), [.. PariOptions, PeerFile("timer.gp")]);

    public Peer FlintNumbers => _flintNumbers ??= Flint("flint_numbers.c");

    public Peer FlintMatrices => _flintMatrices ??= Flint("flint_matrices.c");

    public static string PeerFile(string name) => Repository.File($"tests/Benchmarks/peers/{name}");

    /// <summary>On the console only: the page shows today's product, and not its history.</summary>
    public static void PrintRatioToRelease(string label, ProcessRun ours, ProcessRun theirs)
    {
        string ratio = Timing.Ratio(theirs.Time, ours.Time);
        Console.WriteLine($"{label}: {ours.Time}, {ours.Memory}; release {theirs.Time}, {theirs.Memory}; {ratio}");
    }

    /// <summary>A peer's program: the one in the folder of peers if there is one, or else that on the path.</summary>
    public string PeerProgram(string name) =>
        peers is not null && Path.Combine(peers, "bin", name) is var path && File.Exists(path) ? path : name;

    /// <summary>Whether the row with this first cell is to be measured.</summary>
    public bool Includes(string label) => label.Contains(filter, StringComparison.OrdinalIgnoreCase);

    public string Scratch(string name) => Path.Combine(_folder.FullName, name);

    /// <summary>
    /// The path of the compiled program, or null if the source, the compiler or a library is missing.
    /// </summary>
    public string? Compile(string compiler, string source, params string[] options)
    {
        string program = Scratch(Path.GetFileNameWithoutExtension(source));
        return Processes.TryOutput(compiler, [source, "-o", program, .. options]) is null ? null : program;
    }

    public void Dispose()
    {
        _gap?.Dispose();
        _flintNumbers?.Dispose();
        _flintMatrices?.Dispose();
        _pari?.Dispose();
        _folder.Delete(recursive: true);
    }

    private static string Remedy(string package) => $"install {package} from conda-forge, and give `--peers`";

    private Peer Flint(string source)
    {
        string[] places = peers is null ? [] : [$"-I{peers}/include", $"-L{peers}/lib", $"-Wl,-rpath,{peers}/lib"];
        string? program = Compile("gcc", PeerFile(source), ["-O2", .. places, "-lflint", "-lgmp"]);
        return new("FLINT 3", $"with gcc at hand, {Remedy("libflint")}", program);
    }

    private string Publish()
    {
        Processes.Run(
            TimeSpan.FromMinutes(10),
            "dotnet",
            "publish",
            Repository.File("src/MpuExact.Cli"),
            "-c",
            "Release",
            "-o",
            Scratch("cli"),
            "--disable-build-servers"
        );
        return Scratch("cli/mpu");
    }
}
