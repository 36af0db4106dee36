namespace MpuExact.Cli;

/// <summary>The folder into which a command writes several models.</summary>
internal sealed class ModelFolder
{
    private readonly string _path;

    private ModelFolder(string path) => _path = path;

    /// <summary>The folder that -o names, or null if the output is standard.</summary>
    /// <exception cref="UsageException">A file has that name.</exception>
    public static ModelFolder? Named(string? output)
    {
        if (string.IsNullOrEmpty(output) || Terminal.IsStandardOutput(output))
        {
            return null;
        }

        return File.Exists(output)
            ? throw new UsageException($"{output}: this is a file, and the models need a folder")
            : new(output);
    }

    /// <summary>The error for several models that have nowhere to go.</summary>
    public static UsageException Missing(string model, string each) =>
        new($"'{model}' writes a model for each {each}: name a folder with -o, or use --json");

    /// <summary>Writes each model under its name, and returns the paths. The folder is made if need be.</summary>
    /// <exception cref="UsageException">One of the inputs would be overwritten, and so nothing is written.</exception>
    public string[] Save(IEnumerable<string> names, IEnumerable<Mpu> models, Terminal terminal, params string[] inputs)
    {
        string[] paths = [.. names.Select(name => Path.Combine(_path, $"{name}.json"))];
        Directory.CreateDirectory(_path);
        Terminal.RequireSafe(inputs, paths);
        foreach (var (path, model) in paths.Zip(models))
        {
            terminal.Deliver(path, model.ToJson());
        }

        return paths;
    }
}
