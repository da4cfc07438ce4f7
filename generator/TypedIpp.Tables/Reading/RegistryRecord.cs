using TypedIpp.Core.Protocol;

namespace TypedIpp.Tables.Reading;

/// <summary>The columns of IANA's registry.</summary>
internal enum Column
{
    Collection,
    Name,
    Member,
    SubMember,
    Syntax,
    Attribute,
    Value,
    Type,
    Section,
}

/// <summary>One record of IANA's registry, from XML or from CSV.</summary>
internal sealed class RegistryRecord(Position position)
{
    private readonly (string? Text, Position Position)[] _cells = new (string?, Position)[(int)Column.Section + 1];

    public Position Position => position;

    /// <summary>Each label, with its link where the source has one.</summary>
    public List<(string Label, string? Address)> References { get; } = [];

    public string this[Column column] => _cells[(int)column].Text ?? "";

    public Position PositionOf(Column column) =>
        _cells[(int)column].Text is null ? position : _cells[(int)column].Position;

    public void Set(Column column, string text, Position at) =>
        _cells[(int)column] = (RowText.Squeeze(RowText.Plain(text)), at);
}
