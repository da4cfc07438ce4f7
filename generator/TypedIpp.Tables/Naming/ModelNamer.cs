using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Emission;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tables.Naming;

/// <summary>Gives every type and member its C# name, and so turns drafts into the finished model.</summary>
internal sealed class ModelNamer(Catalog catalog, ICollection<Problem> problems)
{
    private readonly Dictionary<ShapeDraft, ShapeModel> _finished = [];

    public ResolvedModel Finish(IReadOnlyList<ShapeDraft> shapes, IReadOnlyList<ValueFamily> families)
    {
        NameTypes(shapes, families);
        var model = new ResolvedModel(
            shapes.Select(Finish).OrderBy(shape => shape.TypeName, StringComparer.Ordinal).ToEquatable(),
            families.Select(Finish).OrderBy(type => type.TypeName, StringComparer.Ordinal).ToEquatable()
        );
        return model with { Sizes = SizeModel.Find(model.Shapes, catalog.Grouping.Convention("sizes")) };
    }

    private static IEnumerable<T> BySeniority<T>(IEnumerable<T> items, Func<T, Registration> registration) =>
        items
            .OrderBy(item => registration(item).Seniority)
            .ThenBy(item => registration(item).Name, StringComparer.Ordinal);

    private string[] SizeMembers(string ippName) =>
        catalog.Grouping.Convention("sizes").Contains(ippName) ? [SizeEmitter.Property, SizeEmitter.Factory] : [];

    private void NameTypes(IReadOnlyList<ShapeDraft> shapes, IReadOnlyList<ValueFamily> families)
    {
        var scope = new NameScope(ReservedNames.Types, problems, Cause.NameClash);
        string Claim(string ippName, Position position, string kind) =>
            scope.Claim(Identifiers.From(ippName), ippName, position, Identifiers.From($"{ippName}-{kind}"));

        var claims = shapes
            .Select(shape =>
                (
                    shape.Seniority,
                    Rank: shape.Kind == ShapeKind.Collection ? 2 : 0,
                    Name: shape.IppName,
                    Run: (Action)(
                        () =>
                            shape.TypeName = shape is { Kind: ShapeKind.Message, Code: < 0 }
                                ? shape.IppName
                                : Claim(shape.IppName, shape.Position, shape.Kind.ToString())
                    )
                )
            )
            .Concat(
                families.Select(family =>
                    (
                        family.Owner.Seniority,
                        Rank: 1,
                        family.Owner.Name,
                        Run: (Action)(
                            () =>
                                family.TypeName = Claim(
                                    family.Owner.Name,
                                    family.Owner.Position,
                                    family.Kind.Spelling()
                                )
                        )
                    )
                )
            );
        foreach (
            var claim in claims
                .OrderBy(claim => claim.Seniority)
                .ThenBy(claim => claim.Rank)
                .ThenBy(claim => claim.Name, StringComparer.Ordinal)
        )
        {
            claim.Run();
        }
    }

    private ValueTypeModel Finish(ValueFamily family)
    {
        var isEnum = family.Kind == Kind.Enum;

        // Registered values do differ in punctuation alone, and their user can do nothing about it, so that is only a note.
        var scope = new NameScope(
            isEnum ? [] : ReservedNames.KeywordMembers.Append(family.TypeName).Concat(SizeMembers(family.Owner.Name)),
            problems,
            Cause.Note
        );
        var values = BySeniority(family.Values.Values, value => value)
            .Select(value => new ValueModel(
                value.Name,
                scope.Claim(Identifiers.From(value.Name), value.Name, value.Position),
                value.Number,
                value.Lifecycle,
                catalog.Cite(value)
            ))
            .OrderBy(value => value.Number)
            .ThenBy(value => value.Name, StringComparer.Ordinal)
            .ToEquatable();
        var citation =
            family.Owner.Reference.Length == 0 && values.Count > 0 ? values[0].Citation : catalog.Cite(family.Owner);
        return new ValueTypeModel(family.TypeName, family.Owner.Name, isEnum, citation, values);
    }

    private ShapeModel Finish(ShapeDraft shape)
    {
        if (_finished.TryGetValue(shape, out var known))
            return known;

        var isMessage = shape.Kind == ShapeKind.Message;
        var scope = new NameScope(
            (isMessage ? ReservedNames.RequestMembers : ReservedNames.ViewMembers)
                .Append(shape.TypeName)
                .Concat(SizeMembers(shape.IppName)),
            problems,
            Cause.NameClash
        );
        foreach (var inherited in shape.Base is null ? default : Finish(shape.Base).Fields)
        {
            foreach (var property in inherited.Properties)
                scope.Inherit(property.Identifier, inherited.Name);
        }

        // A message keeps its groups in wire order.
        var fields = isMessage
            ? shape.Fields.Values.Select(field => Finish(field, scope, shape))
            : BySeniority(shape.Fields.Values, field => field.Definition)
                .Select(field => Finish(field, scope, shape))
                .OrderBy(field => field.Name, StringComparer.Ordinal);
        var rules = shape.Rules.Concat(shape.RuleSources.SelectMany(source => source.Rules)).ToArray();
        var order = isMessage ? null : rules.LastOrDefault(rule => rule.Kind == RuleKind.Order);

        return _finished[shape] = new ShapeModel(
            shape.TypeName,
            shape.Title,
            shape.Kind,
            shape.Code,
            shape.Side,
            fields.ToEquatable()
        )
        {
            BaseType = shape.Base?.TypeName,
            AlsoDescribesPrinters = shape.AlsoDescribesPrinters,
            Lifecycle = shape.Lifecycle,
            Citation = shape.Citation,
            Leading = (order?.Terms ?? []).Select(term => term.Name).ToEquatable(),
            Rules = rules
                .GroupBy(rule => (Text: rule.ToString(), rule.StatusCode))
                .Select(same => new RuleModel(
                    same.Key.Text,
                    same.Aggregate(Side.None, (sides, rule) => sides | rule.Sides),
                    same.Key.StatusCode
                ))
                .ToEquatable(),
        };
    }

    private FieldModel Finish(FieldDraft field, NameScope scope, ShapeDraft owner)
    {
        var regular =
            owner.Kind == ShapeKind.Message && field.Members is null
                ? Conventions.DataProperty
                : Identifiers.From(field.Name);
        var forms =
            owner.Kind == ShapeKind.Message
                ? [(field.Members is null ? Form.Data : Form.Group, Kind.None)]
                : Forms.Of(field.Syntax);
        var properties = forms.Select(
            (entry, index) =>
                new PropertyModel(
                    scope.Claim(
                        index == 0 ? regular : $"{regular}As{entry.Form}",
                        field.Name,
                        field.Definition.Position
                    ),
                    entry.Form,
                    field.Syntax.IsSet,
                    entry.Syntax,
                    entry.Form switch
                    {
                        Form.Keyword => field.Keywords?.TypeName,
                        Form.Enum => field.Enums?.TypeName,
                        Form.Collection or Form.Group => field.Members?.TypeName,
                        _ => null,
                    }
                )
        );

        var citation = owner.Kind == ShapeKind.Message ? owner.Citation : catalog.Cite(field.Definition);
        return new FieldModel(
            field.Name,
            field.Syntax.ToString(),
            field.Definition.Lifecycle,
            citation,
            properties.ToEquatable()
        )
        {
            ValuesType = (field.Keywords ?? field.Enums)?.TypeName,
            MembersType = field.Members?.TypeName,
            Sections = field.Sections.ToEquatable(),
        };
    }
}
