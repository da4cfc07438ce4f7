using System.Text.RegularExpressions;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Emission;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Naming;

namespace TypedIpp.Tool;

/// <summary>One difference between two models. It is breaking if code that built before may no longer build.</summary>
internal sealed record Change(string Kind, string IppName, string CSharpName, string Detail, bool IsBreaking);

/// <summary>Compares two models by the C# names that they generate.</summary>
internal static class ModelDiff
{
    public static List<Change> Between(ResolvedModel old, ResolvedModel current)
    {
        var (before, after) = (Items(old), Items(current));
        return
        [
            .. before
                .Keys.Union(after.Keys)
                .Order(StringComparer.Ordinal)
                .SelectMany(key => Compare(before.GetValueOrDefault(key), after.GetValueOrDefault(key), before)),
        ];
    }

    private static IEnumerable<Change> Compare(Item? old, Item? current, Dictionary<string, Item> before)
    {
        var item = (current ?? old)!;
        Change Is(string kind, string detail, bool isBreaking) =>
            new(kind, item.IppName, item.CSharpName, detail, isBreaking);

        if (old is null || current is null)
        {
            // A new "must" rule can turn old code into an error, unless its type is new too.
            var isBreaking = item.IsRule
                ? old is null
                    && item.Syntax.StartsWith("must", StringComparison.Ordinal)
                    && item.Needs.All(before.ContainsKey)
                : current is null;
            yield return Is(old is null ? "added" : "removed", item.Syntax, isBreaking);
            yield break;
        }

        if (old.Type != current.Type || old.Syntax != current.Syntax || old.IppName != current.IppName)
        {
            var types = old.Type == current.Type ? "" : $"; {old.Type} -> {current.Type}";
            var name = old.IppName == current.IppName ? "" : $"; was {old.IppName}";
            yield return Is(
                "retyped",
                $"{old.Syntax} -> {current.Syntax}{types}{name}",
                old.Type != current.Type || !Admits(current.Syntax, old.Syntax)
            );
        }

        // Obsolete is a warning, which stops a strict build.
        if (
            old.Lifecycle != current.Lifecycle
            && (old.Lifecycle >= Lifecycle.Deprecated || current.Lifecycle >= Lifecycle.Deprecated)
        )
        {
            var kind = current.Lifecycle switch
            {
                Lifecycle.Obsolete => "obsolete",
                Lifecycle.Deprecated => "deprecated",
                _ => "reinstated",
            };
            yield return Is(kind, "", current.Lifecycle == Lifecycle.Obsolete);
        }
    }

    private static bool Admits(string current, string old) =>
        current == old
        || (
            SyntaxParser.Parse(current, out _) is { } wide
            && SyntaxParser.Parse(old, out _) is { } narrow
            && narrow.Alternatives.All(was =>
                was.Kind.IsOutOfBand() || (wide.Find(was.Kind) is { } now && now.Min <= was.Min && now.Max >= was.Max)
            )
        );

    private static Dictionary<string, Item> Items(ResolvedModel model)
    {
        var items = new List<Item>();
        foreach (var shape in model.Shapes.Where(shape => shape.HasClass))
        {
            // A base class's members are shown on the class that people write.
            var owner =
                shape.Kind == ShapeKind.Members
                    ? model
                        .Shapes.First(group =>
                            group.BaseType == shape.TypeName && group is { Kind: ShapeKind.Group, Side: Side.Request }
                        )
                        .TypeName
                    : shape.TypeName;
            if (shape.Kind != ShapeKind.Members)
            {
                items.Add(
                    new(
                        shape.Title,
                        owner,
                        shape.Kind == ShapeKind.Message
                            ? $"operation 0x{shape.Code:X4}"
                            : shape.Kind.ToString().ToLowerInvariant(),
                        "class",
                        shape.Kind == ShapeKind.Message ? shape.Lifecycle : default
                    )
                );
            }

            items.AddRange(
                from field in shape.Fields
                from property in field.Properties
                select new Item(
                    field.Name,
                    $"{owner}.{property.Identifier}",
                    field.Syntax,
                    ShortTypeOf(property),
                    field.Lifecycle
                )
            );
            items.AddRange(shape.Rules.SelectMany(Parts).Select(rule => RuleItem(shape, owner, rule)));
        }

        foreach (var type in model.ValueTypes)
        {
            items.Add(
                new(
                    type.IppName,
                    type.TypeName,
                    type.IsEnum ? "enum" : "keyword",
                    type.IsEnum ? "enum" : "struct",
                    default
                )
            );
            items.AddRange(
                type.Values.Select(value => new Item(
                    $"{type.IppName}={value.Name}",
                    $"{type.TypeName}.{value.Identifier}",
                    value.Number is { } number ? Wording.Number(number) : "",
                    "",
                    value.Lifecycle
                ))
            );
        }

        return items.DistinctBy(item => item.Key).ToDictionary(item => item.Key);
    }

    /// <summary>A rule that says the same of each attribute in a list counts once for each, so that a longer list is no new rule.</summary>
    private static IEnumerable<Rule> Parts(RuleModel text)
    {
        var rule = RuleParser.Parse(text.Text, out _)!;
        return rule.HoldsForEachTerm ? rule.Terms.Select(term => rule with { Terms = [term] }) : [rule];
    }

    private static Item RuleItem(ShapeModel shape, string owner, Rule rule)
    {
        // A rule about an attribute that is new cannot be broken by old code, unless it demands that attribute.
        var triggers = rule.Kind switch
        {
            RuleKind.Required or RuleKind.Others => [],
            RuleKind.Requires => [rule.Terms[0]],
            _ => rule.Terms.Take(2),
        };
        var needs = triggers.Select(term => $"{owner}.{Identifiers.From(term.Path[0])}").Append(owner);
        return new Item(shape.Title, owner, rule.Statement, "rule", default) { Needs = [.. needs] };
    }

    private static string ShortTypeOf(PropertyModel property) =>
        Regex.Replace(ViewEmitter.TypeOf(property, "?"), @"global::(\w+\.)+", "");

    private sealed record Item(string IppName, string CSharpName, string Syntax, string Type, Lifecycle Lifecycle)
    {
        /// <summary>For a rule, the C# names without which no code can break it.</summary>
        public string[] Needs { get; init; } = [];

        public bool IsRule => Type == "rule";

        public string Key => IsRule ? $"{CSharpName} {Syntax}" : CSharpName;
    }
}
