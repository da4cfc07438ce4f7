using System.Text.RegularExpressions;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Emission;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tool.Diffs;

/// <summary>Lists everything in a model that a user's code can depend on.</summary>
internal static class ApiItems
{
    public static Dictionary<string, ApiItem> ByKey(ResolvedModel model)
    {
        var classes = model.Shapes.Where(shape => shape.HasClass).SelectMany(shape => OfShape(shape, model));
        var valueTypes = model.ValueTypes.SelectMany(OfValueType);
        var items = classes.Concat(valueTypes).Concat(OperationItems.Of(model));
        return items.DistinctBy(item => item.Key).ToDictionary(item => item.Key);
    }

    /// <summary>The properties that classes have from their base classes, by key.</summary>
    public static Dictionary<string, ApiItem> Inherited(ResolvedModel model)
    {
        var items = new Dictionary<string, ApiItem>();
        foreach (var shape in model.Shapes)
        {
            foreach (var field in model.FieldsOf(model.FindShape(shape.BaseType)))
            {
                foreach (var item in field.Properties.Select(property => OfProperty(field, property, shape.TypeName)))
                    items[item.Key] = item;
            }
        }

        return items;
    }

    private static IEnumerable<ApiItem> OfShape(ShapeModel shape, ResolvedModel model)
    {
        var className = ShownClassName(shape, model);
        if (shape.Kind != ShapeKind.Members)
            yield return OfClass(shape);

        foreach (var field in shape.Fields)
        {
            foreach (var property in field.Properties)
                yield return OfProperty(field, property, className);
        }

        foreach (var rule in shape.Rules.SelectMany(SplitByTerm))
            yield return OfRule(rule, shape, className);
    }

    /// <summary>A base class's members are shown on the derived class that people write in their requests.</summary>
    private static string ShownClassName(ShapeModel shape, ResolvedModel model)
    {
        if (shape.Kind != ShapeKind.Members)
            return shape.TypeName;

        var requestGroups = model.Shapes.Where(other => other.Kind == ShapeKind.Group && other.Side == Side.Request);
        return requestGroups.First(group => group.BaseType == shape.TypeName).TypeName;
    }

    private static ApiItem OfClass(ShapeModel shape)
    {
        if (shape.Kind == ShapeKind.Message)
        {
            return new ApiItem(shape.Title, shape.TypeName, $"operation 0x{shape.Code:X4}")
            {
                CSharpType = "class",
                Lifecycle = shape.Lifecycle,
            };
        }

        var kind = shape.Kind.ToString().ToLowerInvariant();
        return new ApiItem(shape.Title, shape.TypeName, kind) { CSharpType = "class", BaseType = shape.BaseType };
    }

    private static ApiItem OfProperty(FieldModel field, PropertyModel property, string className)
    {
        var qualifiedType = ViewEmitter.TypeOf(property, "?");
        return new ApiItem(field.Name, $"{className}.{property.Identifier}", field.Syntax)
        {
            CSharpType = WithoutNamespaces(qualifiedType),
            Lifecycle = field.Lifecycle,
        };
    }

    public static string WithoutNamespaces(string type) => Regex.Replace(type, @"global::(\w+\.)+", "");

    /// <summary>
    /// A rule that says the same of each attribute in a list becomes one rule for each. So when the list grows, only
    /// the added attribute shows as a change.
    /// </summary>
    private static IEnumerable<Rule> SplitByTerm(RuleModel model)
    {
        // A model holds only rules that have been parsed before.
        var rule = RuleParser.Parse(model.Text, out _)!;
        if (!rule.HoldsForEachTerm)
            return [rule];

        return rule.Terms.Select(term => rule with { Terms = [term] });
    }

    private static ApiItem OfRule(Rule rule, ShapeModel shape, string className)
    {
        var properties = rule
            .Terms.Take(CountTermsNeededToBreak(rule))
            .Select(term => $"{className}.{Identifiers.From(term.Path[0])}");
        return new ApiItem(shape.Title, className, rule.Statement)
        {
            IsRule = true,
            NamesNeededToBreak = [.. properties, className],
        };
    }

    /// <summary>
    /// How many of a rule's first terms code has to set in order to break it. Old code cannot break a rule about an
    /// attribute that is new, unless the rule demands that attribute.
    /// </summary>
    private static int CountTermsNeededToBreak(Rule rule) =>
        rule.Kind switch
        {
            RuleKind.Required or RuleKind.Others => 0,
            RuleKind.Requires => 1,
            _ => 2,
        };

    private static IEnumerable<ApiItem> OfValueType(ValueTypeModel type)
    {
        if (type.IsEnum)
            yield return new ApiItem(type.IppName, type.TypeName, "enum") { CSharpType = "enum" };
        else
            yield return new ApiItem(type.IppName, type.TypeName, "keyword") { CSharpType = "struct" };

        foreach (var value in type.Values)
            yield return OfValue(value, type);
    }

    private static ApiItem OfValue(ValueModel value, ValueTypeModel type)
    {
        var ippName = $"{type.IppName}={value.Name}";
        var cSharpName = $"{type.TypeName}.{value.Identifier}";
        var definition = value.Number is { } number ? Wording.Number(number) : "";
        return new ApiItem(ippName, cSharpName, definition) { Lifecycle = value.Lifecycle };
    }
}
