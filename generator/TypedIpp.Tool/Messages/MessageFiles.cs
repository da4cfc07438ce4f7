using System.Text;

namespace TypedIpp.Tool.Messages;

/// <summary>Reads captured messages, and attributes that are written as ipptool's ATTR lines.</summary>
internal static class MessageFiles
{
    private const int LargestText = 32 * 1024 * 1024;
    private const int EndOfFile = -1;

    private static readonly IppDecodeOptions Lenient = new() { IsLenient = true };

    /// <summary>Reads a captured message, and leaves its document on the disk.</summary>
    public static IppMessage ReadMessage(string path)
    {
        if (IsText(path))
        {
            throw new MisuseException(
                $"{path} is not an IPP message, which starts with its version in two bytes. "
                    + "A capture must be without its HTTP headers."
            );
        }

        using var file = File.OpenRead(path);
        var message = NameFileInErrors(path, () => IppMessage.Decode(file, Lenient));
        message.Data = ReadStartOfDocument(file);
        return message;
    }

    /// <summary>Reads a job's attributes from JSON, from ATTR text, or from a captured request.</summary>
    public static IppView ReadTicket(string path, LoadedModel model)
    {
        if (JsonFiles.IsJson(path))
            return JsonFiles.ReadTicket(path, model);
        if (IsText(path))
            return FillFromText(model.ViewAsTicket([]), path);

        // A request that asks for nothing has no job group.
        var message = ReadMessage(path);
        var asksForNothing = message.Groups.All(group =>
            group.Tag is IppGroupTag.Operation or IppGroupTag.Subscription or IppGroupTag.Document
        );
        if (asksForNothing)
            return model.ViewAsTicket([]);

        return model.ViewAsTicket(AttributesOf(message, IppGroupTag.Job, path));
    }

    /// <summary>The document groups of a ticket, in order. Only a captured request has any.</summary>
    public static IppView[] ReadDocumentGroups(string path, LoadedModel model)
    {
        if (JsonFiles.IsJson(path) || IsText(path))
            return [];

        var groups = ReadMessage(path).Groups.Where(group => group.Tag == IppGroupTag.Document);
        return [.. groups.Select(group => model.ViewAsDocumentTicket(group.Attributes))];
    }

    /// <summary>Reads a document's own attributes from JSON, from ATTR text, or from a captured request.</summary>
    public static IppView ReadDocumentTicket(string path, LoadedModel model)
    {
        if (JsonFiles.IsJson(path))
            return JsonFiles.ReadDocumentTicket(path, model);
        if (IsText(path))
            return FillFromText(model.ViewAsDocumentTicket([]), path);

        return model.ViewAsDocumentTicket(AttributesOf(ReadMessage(path), IppGroupTag.Document, path));
    }

    /// <summary>Reads a printer's profile, JSON or captured reply. Returns null if no file is given.</summary>
    public static IppView? ReadPrinter(string? path, LoadedModel model)
    {
        if (path is null)
            return null;

        var printer = ReadAsPrinter(path, model);
        var describesPrinter = printer.Attributes.Any(attribute => model.Knows(IppGroupTag.Printer, attribute));
        if (!describesPrinter)
            throw MissingGroup(path, IppGroupTag.Printer);

        return printer;
    }

    /// <summary>The attributes of a message's first group with that tag. Without one, the tool is misused.</summary>
    /// <param name="message">The message to search.</param>
    /// <param name="tag">The group's tag.</param>
    /// <param name="source">What the error calls the message.</param>
    public static IppAttributeCollection AttributesOf(IppMessage message, IppGroupTag tag, string source)
    {
        var found = message.Groups.FirstOrDefault(group => group.Tag == tag);
        if (found is null)
            throw MissingGroup(source, tag);

        return found.Attributes;
    }

    private static MisuseException MissingGroup(string source, IppGroupTag tag)
    {
        var group = tag.ToString().ToLowerInvariant();
        return new MisuseException($"{source} has no {group} attributes.");
    }

    private static IppView ReadAsPrinter(string path, LoadedModel model)
    {
        if (JsonFiles.IsJson(path))
            return JsonFiles.ReadPrinter(path, model);
        if (IsText(path))
            return FillFromText(model.ViewAsPrinter([]), path);

        var message = ReadMessage(path);
        return model.ViewAsPrinter(AttributesOf(message, IppGroupTag.Printer, path));
    }

    /// <summary>A message starts with its major version, which is less than any character that starts a text.</summary>
    private static bool IsText(string path)
    {
        InputFiles.RequireFile(path);
        using var file = File.OpenRead(path);
        var firstByte = file.ReadByte();
        return firstByte is EndOfFile or >= '\t';
    }

    private static IppView FillFromText(IppView view, string path)
    {
        if (new FileInfo(path).Length > LargestText)
            throw new MisuseException($"{path} is larger than 32 MiB.");

        var text = File.ReadAllText(path, Encoding.UTF8);
        return NameFileInErrors(path, () => IppProfile.Fill(view, text));
    }

    /// <summary>One byte shows that there is a document, which is all that the commands ask.</summary>
    private static byte[] ReadStartOfDocument(FileStream file)
    {
        var firstByte = file.ReadByte();
        if (firstByte == EndOfFile)
            return [];

        return [(byte)firstByte];
    }

    private static T NameFileInErrors<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (FormatException exception)
        {
            throw new FormatException($"{path}: {exception.Message}", exception);
        }
    }
}
