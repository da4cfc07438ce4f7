using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Core.Capabilities;

/// <summary>What one printer says that it supports, looked up as spec-tables/rules/capabilities.txt directs.</summary>
/// <param name="printer">The printer's attributes.</param>
/// <param name="title">What messages call it.</param>
internal sealed class PrinterOffers(Container printer, string title)
{
    public string Title => title;

    /// <summary>
    /// Whether this is the printer's whole description. Only then is an attribute that it does not mention unsupported.
    /// </summary>
    public bool IsWhole => !printer.IsFiltered && TermsInRole(RuleRoles.Always).All(term => Has(term.Name));

    public static PrinterOffers Of(KnownAttributes attributes, Model model, string title, bool isFiltered = false)
    {
        var shape = model.FindGroup(GroupTags.Printer);
        var printer = new Container(attributes, shape, Side.Description) { IsFiltered = isFiltered };
        return new PrinterOffers(printer, title);
    }

    /// <summary>The printer's attributes that have one of the <see cref="RuleRoles"/>.</summary>
    public IEnumerable<LocatedAttribute> InRole(string role) => TermsInRole(role).SelectMany(Matches);

    public IEnumerable<Rule> RulesOf(RuleKind kind) => printer.RulesOf(kind);

    /// <summary>The printer's attributes that certainly meet a term.</summary>
    public IEnumerable<LocatedAttribute> Matches(Term term) => Matcher.Matches(printer, term);

    /// <summary>The specification and section that define a role.</summary>
    public string ReferenceOf(string role)
    {
        var roleRule = printer.FindRule(RuleKind.Role, rule => rule.Argument == role);
        return roleRule?.Reference ?? "";
    }

    /// <summary>
    /// Whether an attribute has a registered "-supported", so that a printer can say that it supports it.
    /// </summary>
    public bool CouldMention(string name) => printer.Shape?.Find(name + Conventions.SupportedSuffix) is not null;

    /// <summary>Whether the printer has a "-supported" or a default for an attribute.</summary>
    public bool Mentions(string name)
    {
        if (Has(name + Conventions.SupportedSuffix))
            return true;

        // Some printers forget the "-supported" of an attribute for which they have a default.
        return DefaultOf(name) is not null;
    }

    /// <summary>The printer's default for an attribute, under that attribute's name. Null if it has none.</summary>
    public KnownAttribute? DefaultOf(string name)
    {
        if (printer.Attributes.Find(name + Conventions.DefaultSuffix) is not { IsOutOfBand: false } found)
            return null;

        return found with
        {
            Name = name,
        };
    }

    /// <summary>The attribute that a term names, if the printer has it with another value.</summary>
    public LocatedAttribute? Failing(Term term)
    {
        if (Matcher.Holds(printer, term) != Truth.No)
            return null;

        return Matches(Term.Bare(term.Path)).FirstOrDefault();
    }

    /// <summary>
    /// The printer's attributes that say which values of an attribute are supported. Its own "-supported" comes first,
    /// and each of them has at least one value.
    /// </summary>
    public List<LocatedAttribute> SourcesFor(string name)
    {
        var supportedName = name + Conventions.SupportedSuffix;
        if (printer.Says(RuleKind.Role, supportedName, RuleRoles.AnyValue))
            return [];

        var otherTerms = TermsAbout(RuleKind.Offers, name).Where(term => term.Name != supportedName);
        return otherTerms
            .Prepend(Term.Bare([supportedName]))
            .SelectMany(Matches)
            .Where(source => source.Attribute.ValuesOrEmpty.Count > 0)
            .ToList();
    }

    /// <summary>The status for an unsupported value of an attribute.</summary>
    public int StatusFor(string name)
    {
        foreach (var rule in printer.RulesOf(RuleKind.Offers))
        {
            // A rule that names no status of its own has the default, which is BadRequest.
            if (IsAbout(rule, name) && rule.StatusCode != Statuses.BadRequest)
                return rule.StatusCode;
        }

        return Statuses.NotSupported;
    }

    /// <summary>The most values that the printer takes in a set, or null if it does not say.</summary>
    public int? MostValuesOf(string name)
    {
        var limit = TermsAbout(RuleKind.Counts, name).SelectMany(Matches).FirstOrDefault();
        return limit?.Attribute.OnlyValue?.Lower;
    }

    /// <summary>In <c>a offers b</c> and <c>a counts b</c>, the printer's attribute "a" is about "b".</summary>
    private static bool IsAbout(Rule rule, string name) => rule.Terms[1].Name == name;

    /// <summary>The printer's attributes that rules of a kind declare to be about an attribute.</summary>
    private IEnumerable<Term> TermsAbout(RuleKind kind, string name)
    {
        var rules = printer.RulesOf(kind).Where(rule => IsAbout(rule, name));
        return rules.Select(rule => rule.Terms[0]);
    }

    private IEnumerable<Term> TermsInRole(string role)
    {
        var rules = printer.RulesOf(RuleKind.Role).Where(rule => rule.Argument == role);
        return rules.SelectMany(rule => rule.Terms);
    }

    private bool Has(string name) => printer.Attributes.Find(name) is not null;
}
