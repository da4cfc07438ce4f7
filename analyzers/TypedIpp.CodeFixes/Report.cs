using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.Analyzers;
using TypedIpp.CodeFixes.Editing;

namespace TypedIpp.CodeFixes;

/// <summary>A diagnostic, with its places in one version of a project. A place is null if it is not there.</summary>
/// <param name="Id">The diagnostic's ID.</param>
/// <param name="Hints">What the analyzer has put under the <see cref="FixKeys"/>.</param>
/// <param name="Place">The code that has the squiggle.</param>
/// <param name="OtherPlaces">The additional locations. The first is that of the other attribute, if two clash.</param>
/// <param name="ValuePlace">The expression that gave the faulty value.</param>
internal sealed record Report(
    string Id,
    ImmutableDictionary<string, string?> Hints,
    Location? Place,
    IReadOnlyList<Location?> OtherPlaces,
    Location? ValuePlace
)
{
    public static Report Of(Diagnostic diagnostic, Compilation compilation)
    {
        var place = Find(diagnostic.Location, compilation);
        var otherPlaces = diagnostic.AdditionalLocations.Select(location => Find(location, compilation)).ToArray();
        var report = new Report(diagnostic.Id, diagnostic.Properties, place, otherPlaces, ValuePlace: null);
        return report with { ValuePlace = report.FindValue(compilation) };
    }

    /// <summary>The code that is exactly at a place, or null.</summary>
    public static SyntaxNode? NodeAt(Location? place)
    {
        var node = place?.SourceTree?.GetRoot().FindNode(place.SourceSpan, getInnermostNodeForTie: true);
        return node?.Span == place?.SourceSpan ? node : null;
    }

    public string? Hint(string key)
    {
        Hints.TryGetValue(key, out var hint);
        return hint;
    }

    public HintedName[] Names(string key) => HintedName.Parse(Hint(key));

    public Report After(Revision revision) =>
        this with
        {
            Place = revision.Follow(Place),
            OtherPlaces = [.. OtherPlaces.Select(revision.Follow)],
            ValuePlace = revision.Follow(ValuePlace),
        };

    /// <summary>An editor that analyzes in another process gives locations with a path and no tree.</summary>
    private static Location? Find(Location location, Compilation compilation)
    {
        if (location.SourceTree is { } tree && compilation.ContainsSyntaxTree(tree))
            return location;
        return Find(location.GetLineSpan().Path, location.SourceSpan, compilation.SyntaxTrees);
    }

    private static Location? Find(string? path, TextSpan span, IEnumerable<SyntaxTree> trees)
    {
        var tree = trees.FirstOrDefault(candidate => candidate.FilePath == path);
        if (tree is null || span.End > tree.Length)
            return null;
        return Location.Create(tree, span);
    }

    private static int ParseNumber(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private Location? FindValue(Compilation compilation)
    {
        if (Place?.SourceTree is not { } ownTree || Hint(FixKeys.ValueSpan)?.Split(',') is not [var start, var length])
            return null;

        var span = new TextSpan(ParseNumber(start), ParseNumber(length));
        return Find(Hint(FixKeys.ValueFile), span, compilation.SyntaxTrees.Prepend(ownTree));
    }
}
