namespace TypedIpp.Tables.Model;

/// <summary>A class with a constant for the name of each attribute of a group.</summary>
internal sealed record NameListModel(string TypeName, string GroupType, EquatableArray<NameModel> Names);

/// <summary>An attribute's name, and the constant that holds it.</summary>
internal sealed record NameModel(string Name, string Identifier);
