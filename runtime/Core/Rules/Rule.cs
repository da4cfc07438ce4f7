using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Rules;

/// <summary>One line of a rules section, such as <c>must exclusive media, media-col [PWG5100.7 6.3.1]</c>.</summary>
internal sealed record Rule(Level Level, RuleKind Kind, Term[] Terms)
{
    /// <summary>The word or number that follows the kind, as in <c>scope sheet</c> or <c>others 1</c>.</summary>
    public string? Argument { get; init; }

    /// <summary>A guard: the rule applies only where this term is certainly met.</summary>
    public Term? When { get; init; }

    /// <summary>A guard: the rule applies only where this term is certainly not met.</summary>
    public Term? Unless { get; init; }

    /// <summary>The specification and section, as the table writes them.</summary>
    public string Reference { get; init; } = "";

    /// <summary>
    /// The status with which a printer refuses a request that breaks the rule, if the table names one.
    /// </summary>
    public string? StatusName { get; init; }

    /// <summary>Replaces the standard remedy in messages.</summary>
    public string? Remedy { get; init; }

    public int StatusCode { get; init; }

    /// <summary>Whether the rule binds requests, descriptions or both.</summary>
    public Side Sides { get; init; }

    public RuleKindInfo KindInfo => RuleKinds.Of(Kind);

    /// <summary>The argument of a kind that takes a number.</summary>
    public int Number => Integers.Parse(Argument ?? "");

    /// <summary>The conformance word: "must", "should" or "may".</summary>
    public string Verb => Level.Word();

    /// <summary>Whether the terms are a mere list, of which the rule says the same for each.</summary>
    public bool HoldsForEachTerm => KindInfo.Layout == RuleLayout.PrefixEach;

    /// <summary>The rule without its reference, status and remedy.</summary>
    public string Statement
    {
        get
        {
            var text = $"{Verb} {FormatBody()}";
            if (When is not null)
                text += $" when {When}";
            if (Unless is not null)
                text += $" unless {Unless}";

            return text;
        }
    }

    /// <summary>Whether the path of one of the terms ends in this name.</summary>
    public bool Names(string name)
    {
        foreach (var term in Terms)
        {
            if (term.Name == name)
                return true;
        }

        return false;
    }

    public override string ToString()
    {
        var text = Statement;
        if (Reference.Length > 0)
            text += $" [{Reference}]";
        if (StatusName is not null)
            text += $" {StatusName}";
        if (Remedy is not null)
            text += $" \"{Remedy}\"";

        return text;
    }

    private string FormatBody()
    {
        var kind = KindInfo;
        var separator = kind.WritesOr ? " or " : ", ";
        if (kind.IsInfix)
        {
            var laterTerms = string.Join(separator, Terms.Skip(1));
            return $"{Terms[0]} {kind.Word} {laterTerms}";
        }

        var opening = kind.Word;
        if (Argument is not null)
            opening += $" {Argument}";
        if (kind.WritesBesides)
            opening += " besides";

        if (Terms.Length == 0)
            return opening;

        var terms = string.Join<Term>(separator, Terms);
        return $"{opening} {terms}";
    }
}
