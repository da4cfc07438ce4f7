using System.Text;
using System.Text.Json;

namespace TypedIpp.Tool.Messages;

/// <summary>Reads tickets and printer descriptions in the JSON format of <see cref="IppJson"/>.</summary>
internal static class JsonFiles
{
    private const int LargestFile = 256 * 1024 * 1024;

    private static readonly UTF8Encoding StrictUtf8 = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: true
    );

    /// <summary>Neither a message nor ATTR text starts with a bracket or a slash.</summary>
    public static bool IsJson(string path)
    {
        InputFiles.RequireFile(path);
        if (Path.GetExtension(path).Equals(".json", StringComparison.OrdinalIgnoreCase))
            return true;

        using var reader = new StreamReader(path);
        var first = reader.Read();
        while (first is ' ' or '\t' or '\r' or '\n')
            first = reader.Read();

        return first is '{' or '[' or '/';
    }

    public static IppView ReadTicket(string path, LoadedModel model) => Read(path, json => ParseTicket(json, model));

    public static IppView ReadDocumentTicket(string path, LoadedModel model) =>
        Read(path, json => ParseDocumentTicket(json, model));

    public static IppView ReadPrinter(string path, LoadedModel model) => Read(path, json => ParsePrinter(json, model));

    public static IppView ReadTicketOrPrinter(string path, LoadedModel model) =>
        Read(path, json => DescribesPrinter(json, model) ? ParsePrinter(json, model) : ParseTicket(json, model));

    private static IppView ParseTicket(string json, LoadedModel model) =>
        model.ViewAsTicket(IppJson.ParseGroup(json, IppGroupTag.Job, model.Schema).Attributes);

    private static IppView ParseDocumentTicket(string json, LoadedModel model) =>
        model.ViewAsDocumentTicket(IppJson.ParseGroup(json, IppGroupTag.Document, model.Schema).Attributes);

    private static IppView ParsePrinter(string json, LoadedModel model) =>
        model.ViewAsPrinter(IppJson.ParseGroup(json, IppGroupTag.Printer, model.Schema).Attributes);

    private static bool DescribesPrinter(string json, LoadedModel model)
    {
        var keys = KeysOf(json);
        var ofPrinter = keys.Count(key => model.Schema.Describe(IppGroupTag.Printer, key) is not null);
        var ofJob = keys.Count(key => model.Schema.Describe(IppGroupTag.Job, key) is not null);
        return ofPrinter > ofJob;
    }

    /// <summary>The outermost keys, as far as the text can be read.</summary>
    private static List<string> KeysOf(string json)
    {
        var keys = new List<string>();
        var options = new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(json), options);
        try
        {
            while (reader.Read())
            {
                if (reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 })
                    keys.Add(reader.GetString()!);
            }

            return keys;
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            return keys;
        }
    }

    private static IppView Read(string path, Func<string, IppView> parse)
    {
        var json = ReadText(path);
        try
        {
            return parse(json);
        }
        catch (JsonException) when (IsDump(json))
        {
            throw new MisuseException(
                $"{path} is the output of dump --json, which masks secrets and cannot be read back. "
                    + "Give the captured message, or the output of dump --profile."
            );
        }
        catch (JsonException exception)
        {
            var position = $"({exception.LineNumber + 1},{exception.BytePositionInLine + 1})";
            throw new FormatException($"{path}{position}: {exception.Message}", exception);
        }
    }

    private static bool IsDump(string json) => KeysOf(json) is ["version", "code", ..];

    private static string ReadText(string path)
    {
        if (new FileInfo(path).Length > LargestFile)
            throw new MisuseException($"{path} is larger than 256 MiB.");

        try
        {
            var text = File.ReadAllText(path, StrictUtf8);
            return text.Contains('\0') ? throw NotUtf8(path) : text;
        }
        catch (DecoderFallbackException)
        {
            throw NotUtf8(path);
        }
    }

    private static FormatException NotUtf8(string path) => new($"{path} is not UTF-8 text; save it as UTF-8.");
}
