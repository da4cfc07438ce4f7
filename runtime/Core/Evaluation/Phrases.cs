using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>How messages speak of attributes, terms and shapes.</summary>
internal static class Phrases
{
    public static string Attribute(string name)
    {
        if (name == Conventions.Data)
            return "document data";

        return Wording.Quote(name);
    }

    /// <summary>Gives <c>"sides"</c>, <c>"sides" = "one-sided"</c> or <c>"media" as 'name'</c>.</summary>
    public static string Describe(Term term)
    {
        var text = Attribute(term.Name);
        if (term.Values.Length > 0)
            text += $" = {AnyValueOf(term)}";
        if (term.Syntax != Kind.None)
            text += $" as '{term.Syntax.Spelling()}'";

        return text;
    }

    public static string AnyValueOf(Term term) => Wording.List(term.Values.Select(Wording.Quote), "or");

    public static string AnyOf(Term[] terms) => Wording.List(terms.Select(Describe), "or");

    public static string AllOf(Term[] terms) => Wording.List(terms.Select(Describe), "and");

    /// <summary>Gives <c> with "a" = "b"</c> for what met a rule's <c>when</c>, or nothing if it has none.</summary>
    public static string Condition(Rule rule, Container container)
    {
        if (rule.When is null)
            return "";

        var cause = Matcher.First(container, rule.When);
        return $" with {cause?.Description}";
    }

    /// <summary>Gives <c>"media-col"</c>, <c>the job group</c>, <c>a request</c> or <c>Print-Job</c>.</summary>
    public static string Title(Shape shape)
    {
        if (shape.Kind == ShapeKind.Collection)
            return Wording.Quote(shape.Title);
        if (shape.Kind == ShapeKind.Group)
            return $"the {shape.Title} group";
        if (shape.IsForAnyOperation)
            return $"a {shape.Title}";

        return shape.Title;
    }
}
