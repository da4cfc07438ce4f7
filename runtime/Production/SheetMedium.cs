using TypedIpp.Core.Text;
using TypedIpp.Production;

namespace TypedIpp;

/// <summary>
/// The medium of a sheet, as the ticket or the printer's defaults give it. Two media are equal if their names are
/// equal. Two without names are equal if their members are.
/// </summary>
public sealed class SheetMedium : IEquatable<SheetMedium>
{
    private static readonly string[] SourceNames = [PlanAttributes.Media, PlanAttributes.MediaCol];

    // The members that may name a size. The last two do so in the draft of 2000.
    private static readonly string[] SizeMembers =
    [
        PlanAttributes.MediaSizeName,
        PlanAttributes.MediaSize,
        PlanAttributes.DraftMediaName,
    ];

    private SheetMedium(IppAttribute[] sources) => Sources = sources;

    /// <summary>The value of "media", or null.</summary>
    public string? Name
    {
        get
        {
            foreach (var source in Sources)
            {
                if (source.Values[0].AsString() is { } name)
                    return name;
            }

            return null;
        }
    }

    /// <summary>A copy of the members of "media-col", or null. <c>new MediaCol(members)</c> views them.</summary>
    public IppAttributeCollection? Members => OwnMembers is { } members ? Snapshot.Of(members) : null;

    /// <summary>The dimensions, where the name or the members hold them.</summary>
    public IppMediaSize? Size
    {
        get
        {
            var size = FirstValue(OwnMembers, PlanAttributes.MediaSize)?.AsCollection();
            var width = FirstValue(size, PlanAttributes.XDimension)?.AsInteger();
            var length = FirstValue(size, PlanAttributes.YDimension)?.AsInteger();
            if (width is not null && length is not null)
                return new IppMediaSize(width.Value, length.Value);

            var names = SizeMembers.Select(member => FirstValue(OwnMembers, member)?.AsString()).Append(Name);
            return names.Select(SizeNames.SizeOf).FirstOrDefault(named => named is not null);
        }
    }

    internal static SheetMedium Unknown { get; } = new([]);

    /// <summary>The attributes that give the medium: "media", "media-col", both or neither.</summary>
    internal IppAttribute[] Sources { get; }

    private IppAttributeCollection? OwnMembers
    {
        get
        {
            foreach (var source in Sources)
            {
                if (source.Values[0].AsCollection() is { } members)
                    return members;
            }

            return null;
        }
    }

    private IppValue? Value => Sources.FirstOrDefault()?.Values[0];

    /// <inheritdoc/>
    public bool Equals(SheetMedium? other)
    {
        if (ReferenceEquals(this, other))
            return true;

        if (other is null || Name != other.Name)
            return false;

        return Name is not null || Value == other.Value;
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as SheetMedium);

    /// <inheritdoc/>
    public override int GetHashCode() => Name?.GetHashCode() ?? OwnMembers?.Count ?? 0;

    /// <summary>The name, the members, or <c>unknown</c>.</summary>
    public override string ToString()
    {
        if (Name is { } name)
            return Wording.Printable(name);

        if (OwnMembers is { } members)
            return "{" + members + "}";

        return "unknown";
    }

    /// <summary>Returns null if neither "media" nor "media-col" has a value among these attributes.</summary>
    internal static SheetMedium? From(IppAttributeCollection attributes)
    {
        var sources = new List<IppAttribute>();
        foreach (var name in SourceNames)
        {
            if (attributes[name] is { OutOfBand: null } source)
                sources.Add(source);
        }

        if (sources.Count == 0)
            return null;

        return new SheetMedium(sources.ToArray());
    }

    private static IppValue? FirstValue(IppAttributeCollection? members, string name) => members?[name]?.Values[0];
}
