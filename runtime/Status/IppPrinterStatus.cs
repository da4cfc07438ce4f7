using System.ComponentModel;
using TypedIpp.Status;

namespace TypedIpp;

/// <summary>For generated code, which offers these as extension methods of <c>PrinterAttributes</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class IppPrinterStatus
{
    // RFC 8011 §5.4.12
    private static readonly string[] Severities = ["-report", "-warning", "-error"];

    /// <summary>The supplies that a printer's group describes.</summary>
    public static IReadOnlyList<IppSupply> GetSupplies(IppView printer) =>
        Supplies.Read(Require.NotNull(printer, nameof(printer)).Attributes);

    /// <summary>The input trays that a printer's group describes.</summary>
    public static IReadOnlyList<IppTray> GetInputTrays(IppView printer) =>
        Trays.ReadInputs(Require.NotNull(printer, nameof(printer)).Attributes);

    /// <summary>The output trays that a printer's group describes.</summary>
    public static IReadOnlyList<IppTray> GetOutputTrays(IppView printer) =>
        Trays.ReadOutputs(Require.NotNull(printer, nameof(printer)).Attributes);

    /// <summary>Whether an attribute lists a reason, whatever severity either of them has.</summary>
    public static bool HasStateReason(IppView printer, string attribute, string reason)
    {
        Require.NotNull(printer, nameof(printer));
        Require.NotNull(attribute, nameof(attribute));
        Require.NotNull(reason, nameof(reason));

        var listed = new Column(printer.Attributes, attribute).Texts;
        return listed.SelectMany(ReadingsOf).Intersect(ReadingsOf(reason)).Any();
    }

    // Some reasons end in "-error" of themselves, so an ending may or may not be a severity.
    private static string[] ReadingsOf(string reason)
    {
        var severity = Array.Find(Severities, ending => reason.EndsWith(ending, StringComparison.Ordinal));
        if (severity is null)
            return [reason];

        return [reason, reason.Substring(0, reason.Length - severity.Length)];
    }
}
