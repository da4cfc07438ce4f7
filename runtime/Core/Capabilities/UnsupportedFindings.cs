using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Capabilities;

/// <summary>Words the findings that a printer does not support something.</summary>
internal static class UnsupportedFindings
{
    private const string Reference = "RFC8011 5.2";
    private const int MostValuesListed = 12;

    public static Finding Unsupported(this PrinterOffers printer, LocatedAttribute offender, string what, Advice remedy)
    {
        var finding = printer.Unsupported(offender.Path, offender.Attribute.Origin, what, remedy);
        return finding with { Offender = offender };
    }

    public static Finding Unsupported(
        this PrinterOffers printer,
        string path,
        object? origin,
        string what,
        Advice remedy
    )
    {
        var problem = $"{printer.Title} does not support {what}";
        return new Finding(Fault.Unsupported, IsError: false, path, problem, Reference, remedy.InCode, origin)
        {
            IppRemedy = remedy.InIpp,
            Status = Statuses.NotSupported,
        };
    }

    /// <summary>The remedy that lists the values of some of the printer's attributes.</summary>
    public static string ListOffers(IEnumerable<LocatedAttribute> sources)
    {
        var offers = sources.SelectMany(ShowValues).Distinct().ToList();
        var surplus = offers.Count - MostValuesListed;
        if (surplus > 0)
        {
            offers.RemoveRange(MostValuesListed, surplus);
            offers.Add($"{Wording.Number(surplus)} more");
        }

        return $"It offers {Wording.List(offers, "and")}.";
    }

    private static IEnumerable<string> ShowValues(LocatedAttribute source)
    {
        return source.Attribute.ValuesOrEmpty.Select(source.Show);
    }
}
