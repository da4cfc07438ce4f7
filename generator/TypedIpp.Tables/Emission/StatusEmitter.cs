using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>Writes the extension methods that read a printer's supplies, trays and state reasons.</summary>
internal static class StatusEmitter
{
    private const string Reader = "global::TypedIpp.IppPrinterStatus";

    public static void Write(CodeWriter code, StatusModel? status)
    {
        if (status is null)
            return;

        var printer = $"this {status.PrinterType} printer";
        WriteList("IppSupply", "GetSupplies", "The toner, ink and waste boxes that the printer reports.");
        WriteList("IppTray", "GetInputTrays", "The input trays that the printer reports.");
        WriteList("IppTray", "GetOutputTrays", "The output trays that the printer reports.");
        if (status is not { ReasonsAttribute: { } attribute, ReasonType: { } reasonType })
            return;

        code.Member(
            $"Whether <c>{CodeWriter.DocText(attribute)}</c> has a reason, whatever its severity.",
            $"public static bool HasStateReason({printer}, {reasonType} reason) "
                + $"=> {Reader}.HasStateReason(printer, {CodeWriter.Literal(attribute)}, reason.ToString());"
        );

        void WriteList(string item, string method, string summary)
        {
            var list = $"global::System.Collections.Generic.IReadOnlyList<global::TypedIpp.{item}>";
            code.Member(summary, $"public static {list} {method}({printer}) => {Reader}.{method}(printer);");
        }
    }
}
