using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tables.Naming;

/// <summary>Names the properties of each group, collection and request class, and so finishes its shape.</summary>
internal sealed class PropertyNamer(Catalog catalog, SizeConvention sizes, ICollection<Problem> problems)
{
    // Each class that derives from a base class asks for it again, and its names must be handed out only once.
    private readonly Dictionary<ShapeDraft, ShapeModel> _finished = [];

    public ShapeModel Finish(ShapeDraft shape)
    {
        if (_finished.TryGetValue(shape, out var known))
            return known;

        var fields = FinishFields(shape);
        var borrowedRules = shape.RuleSources.SelectMany(source => source.Rules);
        var rules = shape.Rules.Concat(borrowedRules).ToArray();
        var model = new ShapeModel(shape.TypeName, shape.Title, shape.Kind, shape.Code, shape.Side, fields)
        {
            BaseType = shape.Base?.TypeName,
            AlsoDescribesPrinters = shape.AlsoDescribesPrinters,
            Meaning = shape.Meaning,
            Lifecycle = shape.Lifecycle,
            Citation = shape.Citation,
            Leading = LeadingAttributes(shape, rules),
            Rules = MergeSides(rules),
            OperationAttributes = shape.OperationAttributes.Select(field => field.Name).ToEquatable(),
        };
        _finished[shape] = model;
        return model;
    }

    /// <summary>The attributes that the last "order" rule lists.</summary>
    private static EquatableArray<string> LeadingAttributes(ShapeDraft shape, Rule[] rules)
    {
        if (shape.Kind == ShapeKind.Message)
            return default;

        var order = rules.LastOrDefault(rule => rule.Kind == RuleKind.Order);
        if (order is null)
            return default;

        return order.Terms.Select(term => term.Name).ToEquatable();
    }

    /// <summary>Makes one rule of those that differ only in the side for which they hold.</summary>
    private static EquatableArray<RuleModel> MergeSides(Rule[] rules)
    {
        var merged = new List<RuleModel>();
        foreach (var alike in rules.GroupBy(rule => (Text: rule.ToString(), rule.StatusCode)))
        {
            var sides = Side.None;
            foreach (var rule in alike)
                sides |= rule.Sides;

            merged.Add(new RuleModel(alike.Key.Text, sides, alike.Key.StatusCode));
        }

        return merged.ToEquatable();
    }

    /// <summary>Names a group of a message, or its document data.</summary>
    public static FieldModel FinishMessagePart(FieldDraft part, ShapeDraft message, NameScope scope)
    {
        var isData = part.Members is null;
        var wanted = isData ? Conventions.DataProperty : Identifiers.From(part.Name);
        var identifier = scope.Claim(wanted, part.Name, part.Definition.Position);
        var form = isData ? Form.Data : Form.Group;
        var property = new PropertyModel(identifier, form, part.Syntax.IsSet, Kind.None, part.Members?.TypeName);
        return ToModel(part, message.Citation, [property]);
    }

    private static FieldModel ToModel(FieldDraft field, Citation citation, List<PropertyModel> properties)
    {
        var syntax = field.Syntax.ToString();
        var values = field.Keywords ?? field.Enums;
        return new FieldModel(field.Name, syntax, field.Definition.Lifecycle, citation, properties.ToEquatable())
        {
            ValuesType = values?.TypeName,
            Meaning = field.Meaning,
            MembersType = field.Members?.TypeName,
            Sections = field.Sections.ToEquatable(),
            TakenBy = field.TakenBy?.ToEquatable() ?? default,
            IsDropped = field.IsDropped,
        };
    }

    private EquatableArray<FieldModel> FinishFields(ShapeDraft shape)
    {
        var fields = shape.Fields.InOrder;
        if (shape.Kind == ShapeKind.Message)
        {
            // A message keeps its groups in wire order.
            var messageScope = CreateScope(shape, ReservedNames.RequestMembers);
            return fields.Select(part => FinishMessagePart(part, shape, messageScope)).ToEquatable();
        }

        var scope = CreateScope(shape, ReservedNames.ViewMembers);
        var oldestFirst = fields
            .OrderBy(field => field.Definition.Seniority)
            .ThenBy(field => field.Name, StringComparer.Ordinal);

        var attributes = oldestFirst.Select(field => new AttributeProperties(field, scope)).ToList();
        if (shape.Base is { } baseClass)
            attributes.ForEach(attribute => attribute.AddInherited(Finish(baseClass).Fields));

        attributes.ForEach(attribute => attribute.AddKept());
        attributes.ForEach(attribute => attribute.AddRegular());
        attributes.ForEach(attribute => attribute.AddUriText());

        var finished = attributes.Select(FinishAttribute);
        return finished.OrderBy(field => field.Name, StringComparer.Ordinal).ToEquatable();
    }

    private NameScope CreateScope(ShapeDraft shape, IReadOnlyList<string> runtimeMembers)
    {
        var reserved = runtimeMembers.Append(shape.TypeName).Concat(sizes.ReservedMembersOf(shape.IppName));
        var scope = new NameScope(reserved, problems, Cause.NameClash);
        if (shape.Base is null)
            return scope;

        foreach (var inherited in Finish(shape.Base).Fields)
        {
            foreach (var property in inherited.Properties)
                scope.Inherit(property.Identifier, inherited.Name);
        }

        return scope;
    }

    private FieldModel FinishAttribute(AttributeProperties properties)
    {
        var attribute = properties.Attribute;
        return ToModel(attribute, catalog.Cite(attribute.Definition), properties.ToList());
    }
}
