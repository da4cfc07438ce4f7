namespace TypedIpp;

/// <summary>Finds the size of a media name, also of one that is older than the self-describing names.</summary>
internal static class SizeNames
{
    private static readonly Dictionary<string, string> SuccessorsByLegacyName = ReadLegacyNames();

    public static IppMediaSize? SizeOf(string? name)
    {
        if (name is not null && SuccessorsByLegacyName.TryGetValue(name, out var successor))
            return IppMediaSize.FromName(successor);

        return IppMediaSize.FromName(name);
    }

    private static Dictionary<string, string> ReadLegacyNames()
    {
        using var reader = new StreamReader(typeof(SizeNames).Assembly.GetManifestResourceStream("legacy-sizes.tsv")!);
        var lines = reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var rows = lines.Where(line => line[0] != '#').Select(line => line.Split('\t'));

        var successors = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach (var cells in rows)
        {
            foreach (var legacyName in cells.Skip(1))
                successors[legacyName] = cells[0];
        }

        return successors;
    }
}
