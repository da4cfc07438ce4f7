using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>
/// How a remedy names attributes and values. What has no C# member keeps its IPP name. A mention does not depend on
/// what encloses a shape, because the analyzer may judge a collection alone that <c>Validate()</c> meets in a request.
/// </summary>
internal static class Mentions
{
    /// <summary>Gives <c>MediaCol.MediaSizeName</c>. Returns null for an attribute that is not registered.</summary>
    public static Advice? FindPath(Shape? shape, string[] path)
    {
        var fields = FieldsAlong(shape, path);
        if (fields is null)
            return null;

        var properties = string.Join(".", fields.Select(field => field.Property));
        var names = fields.Select(field => field.Name).ToArray();
        var isMember = fields.Count > 1 && fields[fields.Count - 2].Members?.Kind == ShapeKind.Collection;
        if (!isMember)
            return new Advice(properties, Phrases.Attribute(names[names.Length - 1]));

        var member = Wording.Quote(names[names.Length - 1]);
        var collection = Wording.Quote(names[names.Length - 2]);
        return new Advice(properties, $"{member} of {collection}");
    }

    public static Advice Path(Shape? shape, params string[] path) =>
        FindPath(shape, path) ?? Phrases.Attribute(path[path.Length - 1]);

    /// <summary>Gives <c>Sides</c>, or <c>Sides = Sides.OneSided</c> for a term that asks for a value.</summary>
    public static Advice Of(Shape? shape, Term term)
    {
        var attribute = Path(shape, term.Path);
        if (term.Values.Length == 0)
            return attribute;

        return Advice.Of($"{attribute} = {ValuesOf(shape, term)}");
    }

    public static Advice AnyOf(Shape? shape, IEnumerable<Term> terms) =>
        Advice.List(terms.Select(term => Of(shape, term)), "or");

    /// <summary>The values that a term asks for.</summary>
    public static Advice ValuesOf(Shape? shape, Term term)
    {
        var field = FieldsAlong(shape, term.Path)?.Last();
        return Advice.List(term.Values.Select(value => Value(field, value)), "or");
    }

    /// <summary>Gives <c>Sides.OneSided</c> for a registered value, and a literal for any other.</summary>
    public static Advice Value(Field? field, string value)
    {
        var quoted = Wording.Quote(value);
        if (field?.Values is { } values && values.Find(value) is { } registered)
            return new Advice($"{values.TypeName}.{registered.Identifier}", quoted);

        var isString = field is null || field.Syntax.Alternatives.Any(alternative => alternative.Kind.MaxOctets() > 0);
        return isString ? quoted : Wording.Printable(value);
    }

    /// <summary>Gives <c>Did you mean Sides.OneSided ("one-sided")?</c>.</summary>
    public static Advice DidYouMean(Field? field, string suggestion)
    {
        var value = Value(field, suggestion);
        var inIpp = $"Did you mean {value.InIpp}?";
        if (field is null)
            return inIpp;

        var hasMember = value.InCode != value.InIpp;
        if (hasMember)
            return new Advice($"Did you mean {value.InCode} ({value.InIpp})?", inIpp);

        return new Advice($"Did you mean {value.InIpp} in {field.Property}?", inIpp);
    }

    private static List<Field>? FieldsAlong(Shape? shape, string[] path)
    {
        var fields = new List<Field>();
        foreach (var step in path)
        {
            // What encloses a group is a message. What encloses a collection is not known.
            if (step == Term.Parent)
            {
                shape = shape?.Model.FindShape(Conventions.AnyRequest);
                continue;
            }

            if (shape?.Find(step) is not { } field)
                return null;

            fields.Add(field);
            shape = field.Members;
        }

        return fields.Count > 0 ? fields : null;
    }
}
