using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Reading;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tables.Naming;

/// <summary>
/// Adds the members that the "Kept names" sections list to the drafts. Those rows speak of C# types, so this runs once
/// the types are named. No link is followed afterwards, and so a kept name changes the type of no other property.
/// </summary>
internal sealed class Keeper(KeptTypes types, ICollection<Problem> problems)
{
    // Younger than any table, so that what only a kept row defines takes no name from a registered attribute.
    private const int Seniority = int.MaxValue;

    public void Apply(IReadOnlyList<Layer> layers)
    {
        // All types come first, because a property may have a type that a later row brings back.
        var entries = new List<Entry>();
        foreach (var layer in layers)
        {
            foreach (var row in layer.Table.RowsOf(SectionKind.KeptNames))
            {
                if (types.Keep(row) is { } type)
                    entries.AddRange(row.Children.Select(member => new Entry(DeclarerOf(type), member, layer.Role)));
            }
        }

        // A base class gets its attributes first, so that no class declares what it also inherits.
        var basesFirst = entries.OrderByDescending(entry => entry.Owner is ShapeDraft { Kind: ShapeKind.Members });
        foreach (var (owner, row, role) in basesFirst)
        {
            foreach (var nested in row.Children)
                Refuse(Cause.BadRow, nested, "a kept member has no rows under it; give its class a row of its own");

            if (owner is ShapeDraft shape)
                KeepProperty(shape, row, role);
            else
                KeepValue((ValueFamily)owner, row);
        }
    }

    /// <summary>A group that has no section of its own, such as JobTemplate, stands for its base class.</summary>
    private static TypeDraft DeclarerOf(TypeDraft type) =>
        type is ShapeDraft { Kind: ShapeKind.Group, Sections.Count: 0, Base: { } baseClass } ? baseClass : type;

    private static TypeDraft? PresentTypeOf(FieldDraft? field, Form form) =>
        form switch
        {
            Form.Keyword => field?.Keywords,
            Form.Enum => field?.Enums,
            Form.Collection => field?.Members,
            _ => null,
        };

    private static bool Fits(TypeDraft? type, Form form) =>
        form switch
        {
            Form.Keyword => type is null or ValueFamily { Kind: Kind.Keyword },
            Form.Enum => type is ValueFamily { Kind: Kind.Enum },
            Form.Collection => type is ShapeDraft { Kind: ShapeKind.Collection },
            _ => type is null,
        };

    private static FieldDraft RestoreAttribute(ShapeDraft shape, string name, Row row, Syntax syntax)
    {
        var definition = new Definition(name, row.Position, Seniority, syntax);
        definition.Merge(row, Seniority, source: null);

        var field = new FieldDraft(definition) { IsDropped = true };
        field.Sections.AddRange(shape.Sections.Take(1));
        shape.Fields.AddIfNew(name, field);
        return field;
    }

    /// <summary>A dropped attribute allows whatever its kept properties write.</summary>
    private static void Widen(FieldDraft field, Syntax syntax, TypeDraft? type)
    {
        field.Syntax = field.Syntax.Widen(syntax);
        field.Members ??= type as ShapeDraft;
        if (type is ValueFamily { Kind: Kind.Keyword } keywords)
            field.Keywords ??= keywords;
        if (type is ValueFamily { Kind: Kind.Enum } enums)
            field.Enums ??= enums;
    }

    private void KeepValue(ValueFamily family, Row row)
    {
        var isEnum = family.Kind == Kind.Enum;
        var words = KeptRow.Parse(row, hasPrefix: isEnum);
        var number = RowText.ParseNumber(words?.Prefix ?? "");
        if (words is not { ElementType: null, BaseType: null } || (isEnum && number is null))
        {
            Refuse(Cause.BadRow, row, isEnum ? "expected a number and a name" : "expected one keyword");
            return;
        }

        var value = new ValueDefinition(words.Name, row.Position, Seniority) { Number = number };
        value.Merge(row, Seniority, source: null);
        family.Add([value]);
        family.KeptIdentifiers[words.Name] = words.Identifier ?? Identifiers.From(words.Name);
    }

    private void KeepProperty(ShapeDraft shape, Row row, Role role)
    {
        var words = KeptRow.Parse(row, hasPrefix: false);
        var syntax = SectionReader.SyntaxOf(row);
        var forms = syntax is null ? [] : PropertyForm.AllOf(syntax);
        if (words is not { BaseType: null } || !RowText.IsAttributeName(words.Name) || forms.Count == 0)
        {
            Refuse(Cause.BadRow, row, "expected \"name (syntax)\" or \"name as Property of Type (syntax)\"");
            return;
        }

        // Whoever redefines an attribute has always had the property of that definition.
        var field = shape.Find(words.Name);
        if (role == Role.Amendment && field is { Definition.IsFromAddition: true })
            return;

        if (!TryFindElementType(row, words, field, forms[0].Form, out var type))
            return;

        field ??= RestoreAttribute(shape, words.Name, row, syntax!);
        if (field.IsDropped)
            Widen(field, syntax!, type);

        var identifier = words.Identifier ?? Identifiers.From(words.Name);
        field.Kept.RemoveAll(earlier => earlier.Identifier == identifier);
        field.Kept.Add(new KeptProperty(identifier, syntax!, type, row.Position));
    }

    private bool TryFindElementType(Row row, KeptRow words, FieldDraft? field, Form form, out TypeDraft? type)
    {
        type = words.ElementType is null ? PresentTypeOf(field, form) : types.Find(words.ElementType);
        if (type is null && words.ElementType is not (null or KeptRow.PlainKeyword))
        {
            var hint = Spelling.Hint(words.ElementType, types.Names);
            Refuse(Cause.UnknownName, row, $"there is no type {words.ElementType}{hint}");
            return false;
        }

        if (Fits(type, form))
            return true;

        Refuse(Cause.BadRow, row, $"it needs \"of\" and a type that fits the syntax {Wording.Quote(row.Detail)}");
        return false;
    }

    private void Refuse(Cause cause, Row row, string reason) =>
        problems.Add(cause.At(row.Position, $"{Wording.Quote(row.Name)} is left out: {reason}"));

    private sealed record Entry(TypeDraft Owner, Row Row, Role Role);
}
