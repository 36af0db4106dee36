namespace MpuExact;

public sealed partial class FusionTable
{
    /// <summary>Reads a file as <see cref="Parse(string)"/> does its text.</summary>
    public static FusionTable Load(string path) => Parse(TextFile.Read(path));

    /// <summary>
    /// Reads and checks a table in <c>mpu-fusion/1</c>, or as plain text: see <see cref="ImportedTable"/>.
    /// </summary>
    /// <exception cref="InputException">The text is malformed.</exception>
    /// <exception cref="FusionTableException">The symbols are not those of a fusion category.</exception>
    public static FusionTable Parse(string text) => ImportedTable.Parse(text).Table;

    /// <summary>The text of the table, in <c>mpu-fusion/1</c>.</summary>
    public string ToJson() => FusionFormat.Write(this);

    /// <summary>Writes the table to a file, atomically.</summary>
    public void Save(string path) => TextFile.Write(path, ToJson());
}
