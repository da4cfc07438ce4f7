namespace TypedIpp.Tables.Model;

/// <summary>The names that the methods for a printer's supplies, trays and state reasons need.</summary>
/// <param name="PrinterType">The class of the printer's group.</param>
/// <param name="ReasonsAttribute">The attribute that lists the reasons, or null if the tables lack it.</param>
/// <param name="ReasonType">Its keyword struct, or null if it has none.</param>
internal sealed record StatusModel(string PrinterType, string? ReasonsAttribute, string? ReasonType);
