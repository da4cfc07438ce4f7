using System.Collections.Concurrent;
using System.Reflection;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>The embedded copy of spec-tables/. Each table is parsed once in the life of the process.</summary>
internal static class BuiltInTables
{
    /// <summary>Starts the file name in the positions of built-in rows.</summary>
    public const string Folder = "<built-in>/";

    private const string RegistryFile = "iana-registry.txt";
    private const string OptionalFolder = "optional/";

    private static readonly Assembly ThisAssembly = typeof(BuiltInTables).Assembly;
    private static readonly ConcurrentDictionary<string, Table> Parsed = new(StringComparer.Ordinal);
    private static readonly string[] Files = ThisAssembly
        .GetManifestResourceNames()
        .OrderBy(name => name, StringComparer.Ordinal)
        .ToArray();

    public static Table Registry => Load(RegistryFile);

    /// <summary>Errata, groups, operations, extras, meanings and rules: what applies on top of any registry.</summary>
    public static IEnumerable<Table> Amendments => Files.Where(IsAmendment).Select(Load);

    public static IEnumerable<string> OptionalNames => Files.Where(IsOptional).Select(Path.GetFileNameWithoutExtension);

    public static Table? FindOptional(string name)
    {
        var wanted = $"{OptionalFolder}{name}.txt";
        foreach (var file in Files)
        {
            if (file.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                return Load(file);
        }

        return null;
    }

    /// <summary>Loads the optional tables that IppInclude names, and reports each unknown name.</summary>
    public static List<Table> LoadOptional(IEnumerable<string> names, ICollection<Problem> problems)
    {
        var tables = new List<Table>();
        foreach (var name in names.Distinct(StringComparer.OrdinalIgnoreCase))
        {
            var table = FindOptional(name);
            if (table is not null)
            {
                tables.Add(table);
                continue;
            }

            var known = Wording.List(OptionalNames, "and");
            var message = $"IppInclude has {Wording.Quote(name)}, but the optional tables are {known}";
            problems.Add(Cause.BadSetting.At(Position.None, message));
        }

        return tables;
    }

    public static Table Load(string file) => Parsed.GetOrAdd(file, Parse);

    private static Table Parse(string file)
    {
        using var reader = new StreamReader(ThisAssembly.GetManifestResourceStream(file));
        return TableReader.Read(Folder + file, reader.ReadToEnd());
    }

    private static bool IsAmendment(string file) => file != RegistryFile && !IsOptional(file);

    private static bool IsOptional(string file) => file.StartsWith(OptionalFolder, StringComparison.Ordinal);
}
