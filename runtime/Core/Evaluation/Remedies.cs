using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Core.Evaluation;

/// <summary>The remedies that tables write, and those that several checks share.</summary>
internal static class Remedies
{
    /// <summary>
    /// A rule's own remedy, or null if it has none. In its text, <c>{a/b}</c> names an attribute and <c>{}</c> the
    /// one at fault. Any other text in braces stays as it is.
    /// </summary>
    /// <param name="rule">The rule.</param>
    /// <param name="container">The container whose shape has the rule, or one inside it.</param>
    /// <param name="offender">The attribute at fault, where there is one.</param>
    public static Advice? WrittenFor(Rule rule, Container container, LocatedAttribute? offender = null)
    {
        if (rule.Remedy is not { } text)
            return null;

        var shape = ShapeWith(rule, container);
        var pieces = text.Split('{');
        Advice remedy = pieces[0];
        foreach (var piece in pieces.Skip(1))
            remedy = Advice.Of($"{remedy}{FillIn(piece, shape, offender)}");

        return remedy;
    }

    public static Advice Remove(LocatedAttribute located) => Advice.Of($"Remove {located.Member}.");

    /// <summary>For a value that may only stand in for "not set", as 0 or an empty string or list often does.</summary>
    /// <param name="located">The attribute.</param>
    /// <param name="legalValue">What it takes, such as "1 or more".</param>
    public static Advice SetOrLeaveOut(LocatedAttribute located, string legalValue)
    {
        var inIpp = $"Set {located.Name} to {legalValue}, or leave the attribute out.";
        if (located.Field is not { } field)
            return inIpp;

        return new Advice($"Set {field.Property} to {legalValue}, or to null to leave the attribute out.", inIpp);
    }

    /// <summary>Fills in the text that follows an opening brace.</summary>
    private static Advice FillIn(string piece, Shape? shape, LocatedAttribute? offender)
    {
        var close = piece.IndexOf('}');
        if (close < 0)
            return "{" + piece;

        var path = piece.Substring(0, close);
        var mention = path.Length == 0 ? offender?.Member : Mentions.FindPath(shape, path.Split('/'));
        if (mention is null)
            return "{" + piece;

        return Advice.Of($"{mention}{piece.Substring(close + 1)}");
    }

    private static Shape? ShapeWith(Rule rule, Container container)
    {
        for (var holder = container; holder is not null; holder = holder.Parent)
        {
            if (holder.Shape is { } shape && shape.Rules.Contains(rule))
                return shape;
        }

        return container.Shape;
    }
}
