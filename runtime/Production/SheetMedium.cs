using TypedIpp.Core.Text;

namespace TypedIpp;

/// <summary>The medium of a sheet, as the ticket or the printer's defaults give it. Two are equal if their names are, or without names their members.</summary>
public sealed class SheetMedium : IEquatable<SheetMedium>
{
    private SheetMedium(IppAttribute? media, IppAttribute? mediaCol) =>
        Sources = new[] { media, mediaCol }.OfType<IppAttribute>().ToArray();

    /// <summary>The value of "media", or null.</summary>
    public string? Name => Sources.Select(source => source.Values[0].AsString()).OfType<string>().FirstOrDefault();

    /// <summary>The members of "media-col", or null. <c>new MediaCol(members)</c> views them.</summary>
    public IppAttributeCollection? Members =>
        Sources.Select(source => source.Values[0].AsCollection()).OfType<IppAttributeCollection>().FirstOrDefault();

    /// <summary>The dimensions, where the name or the members hold them.</summary>
    public IppMediaSize? Size =>
        Members?["media-size"]?.Values[0].AsCollection() is { } size
        && size["x-dimension"]?.Values[0].AsInteger() is { } width
        && size["y-dimension"]?.Values[0].AsInteger() is { } length
            ? new IppMediaSize(width, length)
            : IppMediaSize.FromName(Members?["media-size-name"]?.Values[0].AsString() ?? Name);

    internal static SheetMedium Unknown { get; } = new(null, null);

    internal IppAttribute[] Sources { get; }

    private IppValue Value => Sources.Length > 0 ? Sources[0].Values[0] : default;

    /// <inheritdoc/>
    public bool Equals(SheetMedium? other) =>
        ReferenceEquals(this, other)
        || (other is not null && Name == other.Name && (Name is not null || Value == other.Value));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as SheetMedium);

    /// <inheritdoc/>
    public override int GetHashCode() => Name?.GetHashCode() ?? Members?.Count ?? 0;

    /// <summary>The name, the members, or <c>unknown</c>.</summary>
    public override string ToString() =>
        Name is { } name ? Wording.Printable(name)
        : Members is { } members ? $"{{{members}}}"
        : "unknown";

    /// <summary>Returns null if neither attribute has a value.</summary>
    internal static SheetMedium? From(Func<string, IppAttribute?> find)
    {
        IppAttribute? Valued(string name) => find(name) is { OutOfBand: null } attribute ? attribute : null;

        return new SheetMedium(Valued("media"), Valued("media-col")) is { Sources.Length: > 0 } medium ? medium : null;
    }
}
