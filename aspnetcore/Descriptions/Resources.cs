using TypedIpp.Core.Profiles;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Profiles;

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>Reads the embedded files of spec-tables/.</summary>
internal static class Resources
{
    public static IppAttributeCollection DefaultDescription(Shape shape)
    {
        var attributes = new IppAttributeCollection();
        ProfileLoader.Fill(attributes, ProfileReader.Read(Text("default.conf")), shape);
        return attributes;
    }

    /// <summary>The indented rows under each heading of this name.</summary>
    public static IEnumerable<string> Rows(string file, string heading)
    {
        var isUnderHeading = false;
        foreach (var line in Text(file).Split('\n'))
        {
            var row = line.Trim();
            if (row.Length == 0 || row.StartsWith('#'))
                continue;

            if (!line.StartsWith(' '))
                isUnderHeading = row == $"{heading}:";
            else if (isUnderHeading)
                yield return row;
        }
    }

    public static Rule ParseRule(string line) =>
        RuleParser.Parse(line, out var fault) ?? throw new FormatException($"{line}: {fault}");

    private static string Text(string file)
    {
        using var reader = new StreamReader(typeof(Resources).Assembly.GetManifestResourceStream(file)!);
        return reader.ReadToEnd();
    }
}
