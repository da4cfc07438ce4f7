using System.Collections.Concurrent;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables;

/// <summary>The embedded copy of spec-tables/. Each table is parsed once in the life of the process.</summary>
internal static class BuiltInTables
{
    /// <summary>Starts the file name in the positions of built-in rows.</summary>
    public const string Folder = "<built-in>/";

    private const string RegistryFile = "iana-registry.txt";
    private const string OptionalFolder = "optional/";

    private static readonly ConcurrentDictionary<string, Table> Parsed = new(StringComparer.Ordinal);
    private static readonly string[] Files = typeof(BuiltInTables)
        .Assembly.GetManifestResourceNames()
        .OrderBy(name => name, StringComparer.Ordinal)
        .ToArray();

    public static Table Registry => Load(RegistryFile);

    /// <summary>Errata, groups, operations, extras and rules: what applies on top of any registry.</summary>
    public static IEnumerable<Table> Amendments =>
        Files.Where(file => file != RegistryFile && !IsOptional(file)).Select(Load);

    public static IEnumerable<string> OptionalNames => Files.Where(IsOptional).Select(Path.GetFileNameWithoutExtension);

    public static Table? FindOptional(string name) =>
        Files.FirstOrDefault(file => file.Equals($"{OptionalFolder}{name}.txt", StringComparison.OrdinalIgnoreCase))
            is { } found
            ? Load(found)
            : null;

    public static Table Load(string file) => Parsed.GetOrAdd(file, static file =>
        {
            using var reader = new StreamReader(typeof(BuiltInTables).Assembly.GetManifestResourceStream(file));
            return TableReader.Read(Folder + file, reader.ReadToEnd());
        });

    private static bool IsOptional(string file) => file.StartsWith(OptionalFolder, StringComparison.Ordinal);
}
