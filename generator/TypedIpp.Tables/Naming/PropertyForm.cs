using TypedIpp.Core.Protocol;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Naming;

/// <summary>A C# form that an IPP syntax needs, with the <see cref="PropertyModel.Syntax"/> of its property.</summary>
internal readonly record struct PropertyForm(Form Form, Kind Syntax)
{
    /// <summary>The forms that a syntax needs, each once. The first takes the attribute's plain name.</summary>
    public static List<PropertyForm> AllOf(Syntax syntax)
    {
        var forms = new List<PropertyForm>();
        foreach (var alternative in syntax.Alternatives)
        {
            if (alternative.Kind.IsOutOfBand())
                continue;

            var needed = Of(alternative.Kind, syntax);
            if (!forms.Exists(earlier => earlier.Form == needed.Form))
                forms.Add(needed);
        }

        return forms;
    }

    private static PropertyForm Of(Kind kind, Syntax syntax)
    {
        // A range can hold a single integer, and a keyword can hold a name, so each pair shares one property.
        var isNumber = kind is Kind.Integer or Kind.RangeOfInteger;
        if (isNumber && syntax.Allows(Kind.RangeOfInteger))
            return new PropertyForm(Form.Range, IfAllowed(Kind.Integer, syntax));

        var isWord = kind is Kind.Keyword or Kind.Name;
        if (isWord && syntax.Allows(Kind.Keyword))
            return new PropertyForm(Form.Keyword, IfAllowed(Kind.Name, syntax));

        return new PropertyForm(FormOf(kind), kind);
    }

    private static Kind IfAllowed(Kind kind, Syntax syntax) => syntax.Allows(kind) ? kind : Kind.None;

    private static Form FormOf(Kind kind) =>
        kind switch
        {
            Kind.Integer => Form.Integer,
            Kind.Boolean => Form.Boolean,
            Kind.Enum => Form.Enum,
            Kind.OctetString => Form.OctetString,
            Kind.DateTime => Form.DateTime,
            Kind.Resolution => Form.Resolution,
            Kind.Collection => Form.Collection,
            Kind.Uri => Form.Uri,
            _ => Form.String,
        };
}
