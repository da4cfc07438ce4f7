namespace TypedIpp.Tables;

/// <summary>A place in a table. Lines and columns count from 1.</summary>
internal readonly record struct Position(string File, int Line, int Column)
{
    /// <summary>The position of a fault that is in no file, such as one in a setting. Its file is null.</summary>
    public static Position None => default;

    public static Position StartOf(string file) => new(file, Line: 1, Column: 1);

    public Position Shifted(int columns) => this with { Column = Column + columns };
}
