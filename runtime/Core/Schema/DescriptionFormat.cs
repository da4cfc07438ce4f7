namespace TypedIpp.Core.Schema;

// The format of a model's description, for the generator that writes it and the classes that read it. After
// Conventions.DescriptionHeader, each type has a heading row, and under it a row for each attribute, rule or value.
// A compiled library keeps its description, so a column never moves, and a new one goes at the end of its row.

/// <summary>The marks and words of a model's description.</summary>
internal static class DescriptionFormat
{
    public const char RowEnd = '\n';
    public const char CellSeparator = '\t';

    /// <summary>Separates the items of a list within one cell.</summary>
    public const char ItemSeparator = ',';

    /// <summary>Starts a heading row. It is no part of the first cell.</summary>
    public const char HeadingMark = '#';

    public const string ShapeCategory = "shape";
    public const string ValueSetCategory = "values";
    public const string AddressesCategory = "addresses";

    public const string True = "1";
    public const string False = "0";
}

/// <summary>The columns that every heading has.</summary>
internal static class HeadingColumn
{
    public const int TypeName = 0;

    /// <summary>Says whether the type is a shape or a value set.</summary>
    public const int Category = 1;
}

/// <summary>The further columns in the heading of a <see cref="Shape"/>.</summary>
internal static class ShapeColumn
{
    public const int Kind = 2;
    public const int Code = 3;
    public const int Side = 4;
    public const int AlsoDescribesPrinters = 5;
    public const int BaseType = 6;
    public const int Leading = 7;
    public const int Title = 8;
    public const int Lifecycle = 9;

    /// <summary>Empty, unless the tables say which operation attributes this request takes.</summary>
    public const int LimitsOperationAttributes = 10;
}

/// <summary>The further columns in the heading of a <see cref="ValueSet"/>.</summary>
internal static class ValueSetColumn
{
    /// <summary>Empty, unless the enums are bits that combine.</summary>
    public const int IsFlags = 2;
}

/// <summary>The columns in the row of a <see cref="Field"/>.</summary>
internal static class FieldColumn
{
    public const int Name = 0;
    public const int Syntax = 1;
    public const int Lifecycle = 2;
    public const int ValuesType = 3;
    public const int MembersType = 4;
    public const int Reference = 5;
    public const int Sections = 6;
    public const int IrregularProperties = 7;

    /// <summary>The codes of the messages that take an operation attribute. Empty if all of them do.</summary>
    public const int TakenBy = 8;
}

/// <summary>
/// The columns in the row of a rule. Its first cell is empty, which tells it from the row of a field.
/// </summary>
internal static class RuleColumn
{
    public const int Sides = 1;
    public const int StatusCode = 2;

    /// <summary>The rule as a table writes it.</summary>
    public const int Text = 3;
}

/// <summary>The columns in the row of a <see cref="RegisteredValue"/>.</summary>
internal static class ValueColumn
{
    public const int Name = 0;

    /// <summary>Empty for a keyword.</summary>
    public const int Number = 1;

    /// <summary>Empty for a current value.</summary>
    public const int Lifecycle = 2;

    public const int IrregularIdentifier = 3;
    public const int EverydayWords = 4;

    /// <summary>The document that retired the value. Empty for a current one.</summary>
    public const int Reference = 5;
}

/// <summary>
/// The columns in the row of a reference's address. A reader that does not know such rows takes them for values, so
/// the address keeps clear of the columns that hold numbers there.
/// </summary>
internal static class AddressColumn
{
    public const int Label = 0;
    public const int Address = 3;
}
