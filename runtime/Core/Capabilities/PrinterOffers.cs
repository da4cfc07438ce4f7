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
    public const int GroupTag = 0x04;
    public const string Suffix = Conventions.SupportedSuffix;

    public string Title => title;

    /// <summary>Whether an attribute that the description does not speak of is unsupported.</summary>
    public bool IsWhole =>
        !printer.IsFiltered && Terms("always").All(term => printer.Attributes.Find(term.Name) is not null);

    public static PrinterOffers Of(KnownAttributes attributes, Model model, string title, bool isFiltered = false) =>
        new(new Container(attributes, model.FindGroup(GroupTag), Side.Description) { IsFiltered = isFiltered }, title);

    /// <summary>The printer's attributes that have a part to play, such as "constraints".</summary>
    public IEnumerable<LocatedAttribute> InRole(string role) =>
        Terms(role).SelectMany(term => Matcher.Matches(printer, term));

    public string ReferenceOf(string role) =>
        printer.FindRule(RuleKind.Role, rule => rule.Argument == role)?.Reference ?? "";

    /// <summary>Whether a printer that supports an attribute has a way to say so.</summary>
    public bool CouldSpeakOf(string name) => printer.Shape?.Find(name + Suffix) is not null;

    /// <summary>Some printers forget the "-supported" of an attribute for which they have a default.</summary>
    public bool SpeaksOf(string name) =>
        printer.Attributes.Find(name + Suffix) is not null
        || printer.Attributes.Find(name + Conventions.DefaultSuffix) is { IsOutOfBand: false };

    /// <summary>The attributes whose values say which values of an attribute are supported; its own "-supported" first.</summary>
    public List<LocatedAttribute> For(string name)
    {
        if (printer.Says(RuleKind.Role, name + Suffix, "any-value"))
            return [];

        var sources = Sources(RuleKind.Offers, name)
            .Where(term => term.Name != name + Suffix)
            .Prepend(new Term([name + Suffix], [], Kind.None));
        return
        [
            .. sources
                .SelectMany(term => Matcher.Matches(printer, term))
                .Where(source => source.Attribute.Values!.Count > 0),
        ];
    }

    /// <summary>The status for an unsupported value, where a rule names one of its own.</summary>
    public int? StatusFor(string name) =>
        printer
            .FindRule(RuleKind.Offers, rule => rule.Terms[1].Name == name && rule.StatusCode != Statuses.BadRequest)
            ?.StatusCode;

    /// <summary>The attribute that gives the most values that a set may have.</summary>
    public LocatedAttribute? CountFor(string name) =>
        Sources(RuleKind.Counts, name).SelectMany(term => Matcher.Matches(printer, term)).FirstOrDefault();

    private IEnumerable<Term> Sources(RuleKind kind, string name) =>
        printer.RulesOf(kind).Where(rule => rule.Terms[1].Name == name).Select(rule => rule.Terms[0]);

    private IEnumerable<Term> Terms(string role) =>
        printer.RulesOf(RuleKind.Role).Where(rule => rule.Argument == role).SelectMany(rule => rule.Terms);
}
