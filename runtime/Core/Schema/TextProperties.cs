using TypedIpp.Core.Protocol;

namespace TypedIpp.Core.Schema;

/// <summary>What the generator and the analyzer agree on about properties of the type <c>string</c>.</summary>
internal static class TextProperties
{
    /// <summary>The syntax in which a string is written to an attribute, or null if it takes no text.</summary>
    public static Kind? KindOfText(this Syntax syntax)
    {
        foreach (var alternative in syntax.Alternatives)
        {
            var kind = alternative.Kind;
            var isString = kind.MaxOctets() > 0;
            var hasOwnType = kind is Kind.Uri or Kind.OctetString or Kind.Keyword;
            var isPartOfKeywordType = kind == Kind.Name && syntax.Allows(Kind.Keyword);
            if (isString && !hasOwnType && !isPartOfKeywordType)
                return kind;
        }

        // These have types of their own, but a string beside that type, or kept from before it, writes them too.
        if (syntax.Allows(Kind.Uri))
            return Kind.Uri;
        if (syntax.Allows(Kind.Name))
            return Kind.Name;

        return syntax.Allows(Kind.Keyword) ? Kind.Keyword : null;
    }
}
