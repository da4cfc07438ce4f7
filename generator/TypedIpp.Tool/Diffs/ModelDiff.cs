using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tool.Diffs;

/// <summary>Compares two models by the C# names that they generate.</summary>
internal static class ModelDiff
{
    private const string Obsolete = "obsolete";

    /// <summary>What can break code comes first. Of that, obsolete names come last, since they only warn.</summary>
    public static List<Change> Between(ResolvedModel oldModel, ResolvedModel newModel)
    {
        var oldItems = ApiItems.ByKey(oldModel);
        var newItems = ApiItems.ByKey(newModel);
        var inherited = ApiItems.Inherited(newModel);
        var keys = oldItems.Keys.Union(newItems.Keys).Order(StringComparer.Ordinal);

        var changes = new List<Change>();
        foreach (var key in keys)
        {
            // A property that has moved to a base class is still there.
            var after = newItems.GetValueOrDefault(key) ?? inherited.GetValueOrDefault(key);
            if (!oldItems.TryGetValue(key, out var before))
                changes.Add(Added(newItems[key], oldItems));
            else if (after is null)
                changes.Add(Removed(before));
            else
                changes.AddRange(Compare(before, after));
        }

        return [.. changes.OrderByDescending(change => change.IsBreaking).ThenBy(change => change.Kind == Obsolete)];
    }

    private static Change Added(ApiItem item, Dictionary<string, ApiItem> oldItems)
    {
        // A new "must" rule can turn old code into an error, unless what it is about is new too.
        var isMustRule = item.IsRule && item.Definition.StartsWith("must", StringComparison.Ordinal);
        var isBreaking = isMustRule && item.NamesNeededToBreak.All(oldItems.ContainsKey);
        return ChangeTo(item, "added", item.Definition, isBreaking);
    }

    private static Change Removed(ApiItem item) => ChangeTo(item, "removed", item.Definition, isBreaking: !item.IsRule);

    private static IEnumerable<Change> Compare(ApiItem before, ApiItem after)
    {
        var isRetyped =
            before.CSharpType != after.CSharpType
            || before.Definition != after.Definition
            || before.IppName != after.IppName;
        if (isRetyped)
            yield return Retyped(before, after);

        if (before.BaseType is not null && before.BaseType != after.BaseType)
            yield return ChangeTo(after, "retyped", $"no longer derives from {before.BaseType}", isBreaking: true);

        var retirement = RetirementOf(after.Lifecycle);
        if (retirement != RetirementOf(before.Lifecycle))
        {
            // Using something obsolete is a warning, which stops a strict build.
            var isBreaking = after.Lifecycle == Lifecycle.Obsolete;
            yield return ChangeTo(after, retirement ?? "reinstated", detail: "", isBreaking);
        }
    }

    /// <summary>The word for an item that is being retired. Null if it is current or under review.</summary>
    private static string? RetirementOf(Lifecycle lifecycle) =>
        lifecycle switch
        {
            Lifecycle.Obsolete => Obsolete,
            Lifecycle.Deprecated => "deprecated",
            _ => null,
        };

    private static Change Retyped(ApiItem before, ApiItem after)
    {
        var detail = $"{before.Definition} -> {after.Definition}";
        var hasOtherType = before.CSharpType != after.CSharpType;
        if (hasOtherType)
            detail += $"; {before.CSharpType} -> {after.CSharpType}";

        if (before.IppName != after.IppName)
            detail += $"; was {before.IppName}";

        var isBreaking = hasOtherType || !AllowsAllOldValues(before.Definition, after.Definition);
        return ChangeTo(after, "retyped", detail, isBreaking);
    }

    private static bool AllowsAllOldValues(string oldDefinition, string newDefinition)
    {
        if (oldDefinition == newDefinition)
            return true;

        var oldSyntax = SyntaxParser.Parse(oldDefinition, out _);
        var newSyntax = SyntaxParser.Parse(newDefinition, out _);
        if (oldSyntax is null || newSyntax is null)
            return false;

        foreach (var old in oldSyntax.Alternatives)
        {
            if (old.Kind.IsOutOfBand())
                continue;

            if (newSyntax.Find(old.Kind) is not { } current)
                return false;

            if (current.Min > old.Min || current.Max < old.Max)
                return false;
        }

        return true;
    }

    private static Change ChangeTo(ApiItem item, string kind, string detail, bool isBreaking) =>
        new(kind, item.IppName, item.CSharpName, detail, isBreaking);
}
