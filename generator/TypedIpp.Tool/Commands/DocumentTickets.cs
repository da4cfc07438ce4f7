using System.Globalization;
using TypedIpp.Tool.Messages;

namespace TypedIpp.Tool.Commands;

/// <summary>Reads the values of <c>--document-ticket</c>, such as <c>2=appendix.txt</c>.</summary>
internal static class DocumentTickets
{
    public const string OptionName = "--document-ticket";

    public static IEnumerable<string> PathsIn(string[]? values) => (values ?? []).Select(value => Parse(value).Path);

    /// <summary>Each document's own settings in order, or null where it has none.</summary>
    public static IppView?[] Read(string[]? values, int documentCount, LoadedModel model)
    {
        var templates = new IppView?[documentCount];
        foreach (var (number, path) in (values ?? []).Select(Parse))
        {
            if (number < 1 || number > documentCount)
                throw new MisuseException($"{OptionName} names document {number}, and the job has {documentCount}.");

            if (templates[number - 1] is not null)
                throw new MisuseException($"{OptionName} names document {number} twice.");

            templates[number - 1] = MessageFiles.ReadDocumentTicket(path, model);
        }

        return templates;
    }

    /// <summary>Gives a ticket's document groups to the documents in order, and names each that is not used.</summary>
    public static void AddGroups(IppView?[] templates, IppView[] groups, Terminal terminal)
    {
        for (var index = 0; index < groups.Length; index++)
        {
            var unused = $"typed-ipp: Document group {index + 1} of the ticket is not used";
            if (index >= templates.Length)
                terminal.PrintError($"{unused}: the job has no document {index + 1}.");
            else if (templates[index] is not null)
                terminal.PrintError($"{unused}: {OptionName} takes its place.");
            else
                templates[index] = groups[index];
        }
    }

    private static (int Number, string Path) Parse(string value)
    {
        var parts = value.Split('=', count: 2);
        var hasNumber = int.TryParse(parts[0], NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        if (!hasNumber || parts is not [_, { Length: > 0 } path])
            throw new MisuseException($"{OptionName} is \"{value}\"; it takes a number and a file, such as 2=b.txt.");

        return (number, path);
    }
}
