using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tables.Naming;

/// <summary>The "reasons" convention, and the printer's group to which it belongs.</summary>
internal static class StatusConvention
{
    /// <summary>Returns null where the tables have no group for a printer.</summary>
    public static StatusModel? Find(Grouping grouping, IReadOnlyList<ShapeModel> shapes)
    {
        var printer = shapes.FirstOrDefault(shape => shape is { Kind: ShapeKind.Group, Code: GroupTags.Printer });
        if (printer is null)
            return null;

        var names = grouping.Convention("reasons");
        var reasons = printer.Fields.FirstOrDefault(field => names.Contains(field.Name));
        var keywords = reasons?.Properties.FirstOrDefault(property => property.Form == Form.Keyword);
        return new StatusModel(printer.TypeName, reasons?.Name, keywords?.ElementType);
    }
}
