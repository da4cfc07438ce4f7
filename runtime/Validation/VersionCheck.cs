using System.Globalization;
using System.Runtime.CompilerServices;
using TypedIpp.Core.Capabilities;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Validation;

/// <summary>
/// Checks a request's version. Another major version is refused. Another minor version is accepted, but is answered in
/// the closest supported one too (RFC 8011 §4.1.8).
/// </summary>
internal static class VersionCheck
{
    private const string Reference = "RFC8011 4.1.8";

    private static readonly ConditionalWeakTable<Model, IppVersion[]> Registered = new();

    /// <summary>
    /// Compares with the versions that the printer lists, or else with the registered ones. The finding's suggestion is
    /// the closest of them.
    /// </summary>
    public static Finding? Check(IppVersion version, Model model, PrinterOffers? printer)
    {
        var listed = ListedBy(printer);
        var known = listed.Length > 0 ? listed : Registered.GetValue(model, RegisteredIn);
        if (known.Length == 0 || known.Contains(version))
            return null;

        return Unknown(version, known, isListed: listed.Length > 0);
    }

    private static Finding Unknown(IppVersion version, IppVersion[] known, bool isListed)
    {
        var closest = known
            .OrderBy(other => Math.Abs(other.Major - version.Major))
            .ThenBy(other => Math.Abs(Rank(other) - Rank(version)))
            .First();
        var fault = isListed ? Fault.Unsupported : Fault.OutOfRange;
        var problem = isListed ? $"the printer does not support IPP/{version}" : $"there is no IPP/{version}";
        return new Finding(fault, IsError: false, Path: "", problem, Reference, $"Use IPP/{closest}.", Origin: null)
        {
            Status = closest.Major == version.Major ? Statuses.Ok : Statuses.VersionNotSupported,
            Suggestion = closest.ToString(),
        };
    }

    /// <summary>The version to answer in, if the finding is one of this check's.</summary>
    public static IppVersion? ClosestIn(Finding finding) =>
        finding.Reference == Reference ? Parse(finding.Suggestion) : null;

    /// <summary>The version in a keyword such as '2.0', or null.</summary>
    private static IppVersion? Parse(string? keyword)
    {
        if (keyword?.Split('.') is not [var first, var second])
            return null;
        if (ParseByte(first) is not { } major || ParseByte(second) is not { } minor)
            return null;

        return new IppVersion(major, minor);
    }

    private static byte? ParseByte(string digits) =>
        byte.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static int Rank(IppVersion version) => (version.Major << 8) | version.Minor;

    private static IppVersion[] ListedBy(PrinterOffers? printer)
    {
        if (printer is null)
            return [];

        var values = printer.InRole(RuleRoles.Versions).SelectMany(list => list.Attribute.ValuesOrEmpty);
        return ParseAll(values.Select(value => value.Text));
    }

    private static IppVersion[] RegisteredIn(Model model)
    {
        if (model.FindGroup(GroupTags.Printer) is not { } shape)
            return [];

        var rules = shape.RuleIndex.Of(RuleKind.Role).Where(rule => rule.Argument == RuleRoles.Versions);
        var sets = rules.SelectMany(rule => rule.Terms).Select(term => shape.Find(term.Name)?.Values);
        return ParseAll(sets.OfType<ValueSet>().SelectMany(set => set.All).Select(value => value.Name));
    }

    private static IppVersion[] ParseAll(IEnumerable<string?> keywords) =>
        keywords.Select(Parse).OfType<IppVersion>().ToArray();
}
