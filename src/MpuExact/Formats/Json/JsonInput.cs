using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace MpuExact;

/// <summary>
/// A JSON value that knows its place in the file, so that every error can name it. Comments and trailing commas are
/// allowed.
/// </summary>
internal sealed partial class JsonInput
{
    private readonly JsonSource _source;
    private readonly JsonInput? _parent;
    private readonly object? _step;
    private readonly int _offset;
    private readonly string? _text;
    private readonly List<JsonInput>? _children;

    private JsonInput(ref Utf8JsonReader reader, JsonSource source, JsonInput? parent, object? step)
    {
        (_source, _parent, _step, _offset, Kind) = (
            source,
            parent,
            step,
            (int)reader.TokenStartIndex,
            reader.TokenType
        );
        if (Kind is JsonTokenType.String or JsonTokenType.Number)
        {
            _text = Kind == JsonTokenType.String ? ReadString(ref reader) : Encoding.UTF8.GetString(reader.ValueSpan);
        }

        if (Kind is not (JsonTokenType.StartArray or JsonTokenType.StartObject))
        {
            return;
        }

        _children = [];
        HashSet<string>? keys = Kind == JsonTokenType.StartObject ? [] : null;
        while (reader.Read() && reader.TokenType is not (JsonTokenType.EndArray or JsonTokenType.EndObject))
        {
            string? key = keys is null ? null : ReadString(ref reader);
            if (key is not null)
            {
                reader.Read();
            }

            _children.Add(new(ref reader, source, this, key ?? (object)_children.Count));
            if (key is not null && !keys!.Add(key))
            {
                throw _children[^1].Error($"the key '{key}' is repeated");
            }
        }
    }

    public JsonTokenType Kind { get; }

    public bool IsNull => Kind == JsonTokenType.Null;

    public bool IsString => Kind == JsonTokenType.String;

    public bool IsList => Kind == JsonTokenType.StartArray;

    public bool IsObject => Kind == JsonTokenType.StartObject;

    /// <summary>Whether any value read from this file so far had three decimals or more.</summary>
    public bool SawLongDecimals => _source.SawLongDecimals;

    public IReadOnlyList<JsonInput> Items =>
        Kind == JsonTokenType.StartArray ? _children! : throw Expected("a list [...]");

    public IEnumerable<(string Key, JsonInput Value)> Members =>
        IsObject ? _children!.Select(child => ((string)child._step!, child)) : throw Expected("an object {...}");

    public string Text => Kind == JsonTokenType.String ? _text! : throw Expected("a string");

    public bool Boolean =>
        Kind is JsonTokenType.True or JsonTokenType.False
            ? Kind == JsonTokenType.True
            : throw Expected("true or false");

    public string Place => _source.Position(_offset) + (_parent is null ? "" : $" ({Path.TrimStart('.')})");

    private string Path => _parent is null ? "" : _parent.Path + (_step is string key ? "." + key : $"[{_step}]");

    /// <summary>A member that must be there.</summary>
    public JsonInput this[string key] => Optional(key) ?? throw Error($"the key '{key}' is missing");

    /// <summary>Reads a document whose first line is line <paramref name="firstLine"/> of its file.</summary>
    public static JsonInput Parse(string text, long firstLine = 1)
    {
        var source = new JsonSource(text, firstLine);
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new InputException($"line {firstLine}", "the input is empty");
        }

        if (
            text.StartsWith("\uFFFDNUMPY", StringComparison.Ordinal)
            || text.StartsWith("PK\u0003\u0004", StringComparison.Ordinal)
        )
        {
            throw new InputException($"line {firstLine}", "this is a NumPy array, and not JSON").MendedBy(
                RemedyKind.ReadAsArray
            );
        }

        var reader = new Utf8JsonReader(
            source.Bytes,
            new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
        );
        try
        {
            reader.Read();
            var root = new JsonInput(ref reader, source, null, null);
            reader.Read();
            return root;
        }
        catch (JsonException e)
        {
            throw source.SyntaxError(e);
        }
    }

    public JsonInput? Optional(string key) => Members.FirstOrDefault(member => member.Key == key).Value;

    public InputException Error(string cause) => new(Place, cause);

    /// <summary>Refuses any other key, and suggests the one that was probably meant.</summary>
    public JsonInput Only(params string[] keys)
    {
        if (Members.FirstOrDefault(member => !keys.Contains(member.Key)) is not ({ } key, var value))
        {
            return this;
        }

        string advice = Spelling.Nearest(key, keys, mostEdits: 2) is { } nearest
            ? $"did you mean '{nearest}'?"
            : $"the keys here are {string.Join(", ", keys)}";
        throw value.Error($"unknown key '{key}'; {advice}");
    }

    /// <summary>Checks the format's name and version, and then the keys, beside which notes are allowed.</summary>
    public JsonInput Document(string format, params string[] keys) => Document([format], keys);

    /// <summary>The same, for a format with several versions, of which the newest is the last.</summary>
    public JsonInput Document(string[] versions, params string[] keys)
    {
        var found = Optional("format");
        if (found is not null && !versions.Contains(found.Text))
        {
            bool sameKind = found.Text.Split('/')[0] == versions[0].Split('/')[0];
            string needed = sameKind ? "this release reads" : "the one needed here is";
            throw found.Error($"the format is '{found.Text}', but {needed} '{string.Join("' or '", versions)}'");
        }

        Only(["format", .. keys, "$schema", "name", "description", "comment"]);
        return found is null ? throw Error($"the key 'format' is missing; add \"format\": \"{versions[^1]}\"") : this;
    }

    /// <summary>An integer, an exact decimal, or an expression in a string.</summary>
    public Cyclotomic Value()
    {
        if (_text is null)
        {
            throw Expected("a number, or an expression in a string");
        }

        if (long.TryParse(_text, System.Globalization.NumberStyles.AllowLeadingSign, null, out long integer))
        {
            return integer;
        }

        if (_source.Values.TryGetValue(_text, out var known))
        {
            return known;
        }

        _source.SawLongDecimals |= LongDecimal().IsMatch(_text);
        return _source.Values[_text] = Locate(() => Cyclotomic.Parse(_text));
    }

    /// <summary>An integer from <paramref name="least"/> to <paramref name="most"/>.</summary>
    public long Integer(long least, long most, string what)
    {
        var value = Whole(what);
        return value >= least && value <= most
            ? (long)value
            : throw Error($"{what} {value} is out of range: it must be from {least} to {most}");
    }

    /// <summary>An index from 0, below a size.</summary>
    public int Index(int size, string what) => (int)Integer(0, size - 1, what);

    /// <summary>A positive integer within a limit.</summary>
    public int Size(Limit limit, string what) =>
        Whole(what) is { Sign: > 0 } value
            ? Locate(() =>
            {
                limit.Check(value);
                return (int)value;
            })
            : throw Error($"{what} must be at least 1");

    /// <summary>Runs a step, and puts this place on any error that it raises.</summary>
    public T Locate<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException e) when (!e.Place.StartsWith("line ", StringComparison.Ordinal))
        {
            throw e.Within(Place);
        }
        catch (LimitExceededException e) when (e.Place?.StartsWith("line ", StringComparison.Ordinal) != true)
        {
            throw e.Within(Place);
        }
        catch (ArgumentException e)
        {
            throw Error(e.Message).MendedLike(e);
        }
    }

    [GeneratedRegex(@"\.[0-9]{3}")]
    private static partial Regex LongDecimal();

    private BigInteger Whole(string what) =>
        _text is not null && Value() is { IsInteger: true } value
            ? (BigInteger)value
            : throw Expected($"an integer for {what}");

    private InputException Expected(string what) =>
        Error(
            $"expected {what}, found "
                + Kind switch
                {
                    JsonTokenType.StartArray => "a list",
                    JsonTokenType.StartObject => "an object",
                    JsonTokenType.String or JsonTokenType.Number => $"'{Spelling.Shorten(_text!)}'",
                    _ => Kind.ToString().ToLowerInvariant(),
                }
        );

    private string ReadString(ref Utf8JsonReader reader)
    {
        string text;
        try
        {
            text = reader.GetString()!;
        }
        catch (InvalidOperationException)
        {
            text = "\uFFFD";
        }
        return text.Contains('\uFFFD', StringComparison.Ordinal)
            ? throw new InputException(
                _source.Position((int)reader.TokenStartIndex),
                "this string is not valid Unicode; save the file as UTF-8"
            )
            : text.Replace(JsonSource.Continuation, "", StringComparison.Ordinal);
    }
}
