using TypedIpp.Core.Protocol;

namespace TypedIpp;

/// <summary>
/// A keyword or a site-defined name: the type of attributes with no registered values, and the content of every
/// generated keyword struct. Two are equal when their text is, because printers often confuse the two tags.
/// </summary>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(IppJsonConverters.ForKeyword<IppKeyword>))]
#endif
public readonly partial struct IppKeyword : IIppKeyword<IppKeyword>
{
    // The tag of a value that was converted from a string. Its real tag is chosen when it is written.
    private const IppTag Undecided = IppTag.None;

    private readonly IppTag _tag;

    // Kept, so that a value that is copied from one attribute to another is judged as the original is.
    private readonly TextSource _source;

    /// <summary>A value that is sent as a keyword, whatever its text.</summary>
    public IppKeyword(string keyword)
        : this(keyword, IppTag.Keyword) { }

    private IppKeyword(string? text, IppTag tag, TextSource source = TextSource.Caller)
    {
        Text = text;
        _tag = tag;
        _source = source;
    }

    /// <summary>Whether the value came with the name tag, or from <see cref="FromName"/>.</summary>
    public bool IsName => _tag == IppTag.Name;

    internal string? Text { get; }

    internal bool HasTag => _tag != Undecided;

    /// <summary>A keyword; or a name, where the attribute takes names and the text cannot be a keyword.</summary>
    public static implicit operator IppKeyword(string? text) => new(text, Undecided);

    /// <summary>Compares the text.</summary>
    public static bool operator ==(IppKeyword left, IppKeyword right) => left.Equals(right);

    /// <summary>Compares the text.</summary>
    public static bool operator !=(IppKeyword left, IppKeyword right) => !left.Equals(right);

    /// <summary>A value that is sent as a name, even if it looks like a keyword.</summary>
    public static IppKeyword FromName(string name) => new(name, IppTag.Name);

    /// <inheritdoc/>
    public bool Equals(IppKeyword other) => Text == other.Text;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is IppKeyword other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Text?.GetHashCode() ?? 0;

    /// <summary>The text on the wire.</summary>
    public override string ToString() => Text ?? "";

    IppKeyword IIppKeyword<IppKeyword>.Unwrap() => this;

    IppKeyword IIppKeyword<IppKeyword>.Wrap(IppKeyword keyword) => keyword;

    internal static IppKeyword Read(string text, IppValue value)
    {
        var tag = value.Kind == Kind.Name ? IppTag.Name : IppTag.Keyword;
        return new IppKeyword(text, tag, value.Source);
    }

    internal IppValue ToValue(bool namesAllowed)
    {
        if (Text is null)
            return Conversions.Absent;
        if (HasTag)
            return IppValue.FromSource(_tag, Text, _source);
        if (namesAllowed && !Grammar.IsKeyword(Text))
            return IppValue.FromSource(IppTag.Name, Text, TextSource.ImplicitName);

        return IppValue.FromString(IppTag.Keyword, Text);
    }
}
