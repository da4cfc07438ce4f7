using System.Globalization;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;
using TypedIpp.Messages;

namespace TypedIpp.Validation;

/// <summary>Makes the finding behind a violation that a caller states.</summary>
internal static class StatedFindings
{
    private const int SeriesLength = 1000;

    public static Finding Create(string id, string path, string message, Enum? status)
    {
        Require.NotNull(id, nameof(id));
        Require.NotNull(path, nameof(path));
        Require.NotNull(message, nameof(message));

        var fault = FaultOf(id);
        var isError = Finding.IdOf(fault, isError: true) == id;
        var isKnown = fault is (>= Fault.Exclusive and <= Fault.Deprecated) or Fault.Unsupported;
        if (!isKnown || Finding.IdOf(fault, isError) != id)
            throw new ArgumentException($"{Wording.Quote(id)} is no ID of a violation, such as IPP1001.", nameof(id));

        var usualStatus = fault == Fault.Unsupported ? Statuses.NotSupported : Statuses.BadRequest;
        return new Finding(fault, isError, path, message, Reference: "", Remedy: "", Origin: null)
        {
            Status = status is null ? usualStatus : Codes.NumberOf(status, nameof(status)),
        };
    }

    private static Fault FaultOf(string id)
    {
        var digits = id.TrimStart('I', 'P');
        if (!int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
            return default;
        if (number == (int)Fault.Unsupported)
            return Fault.Unsupported;

        return (Fault)(number % SeriesLength);
    }
}
