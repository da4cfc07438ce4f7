using TypedIpp.Core.Protocol;

namespace TypedIpp.Tables.Model;

/// <summary>Maps IPP syntaxes to C# forms.</summary>
internal static class Forms
{
    /// <summary>The forms that a syntax needs, each with its <see cref="PropertyModel.Syntax"/>. The first takes the plain name.</summary>
    public static IEnumerable<(Form Form, Kind Syntax)> Of(Syntax syntax) =>
        syntax
            .Alternatives.Where(alternative => !alternative.Kind.IsOutOfBand())
            .Select(alternative => Of(alternative.Kind, syntax))
            .GroupBy(entry => entry.Form)
            .Select(same => same.First());

    private static (Form Form, Kind Syntax) Of(Kind kind, Syntax syntax) =>
        kind switch
        {
            Kind.Integer or Kind.RangeOfInteger when syntax.Allows(Kind.RangeOfInteger) => (
                Form.Range,
                syntax.Allows(Kind.Integer) ? Kind.Integer : Kind.None
            ),
            Kind.Keyword or Kind.Name when syntax.Allows(Kind.Keyword) => (
                Form.Keyword,
                syntax.Allows(Kind.Name) ? Kind.Name : Kind.None
            ),
            Kind.Integer => (Form.Integer, kind),
            Kind.Boolean => (Form.Boolean, kind),
            Kind.Enum => (Form.Enum, kind),
            Kind.OctetString => (Form.OctetString, kind),
            Kind.DateTime => (Form.DateTime, kind),
            Kind.Resolution => (Form.Resolution, kind),
            Kind.Collection => (Form.Collection, kind),
            Kind.Uri => (Form.Uri, kind),
            _ => (Form.String, kind),
        };
}
