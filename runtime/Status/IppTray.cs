using TypedIpp.Core.Text;
using TypedIpp.Status;

namespace TypedIpp;

/// <summary>
/// An input or output tray. Its numbers say what is left: media in an input tray, and room in an output tray. What
/// the printer does not know is null.
/// </summary>
public sealed class IppTray
{
    private readonly KeyValues _pairs;
    private readonly Amount _amount;

    internal IppTray(KeyValues pairs, Amount amount, string? keyword)
    {
        _pairs = pairs;
        _amount = amount;
        Keyword = keyword;
    }

    /// <summary>The printer's name for it, or else its keyword. Never empty.</summary>
    public string Name => _pairs.Name ?? Keyword ?? "tray";

    /// <summary>The value of "media-source" or "output-bin" that chooses it.</summary>
    public string? Keyword { get; }

    /// <summary>What it is, such as 'sheet-feed-manual' or 'removable-bin'.</summary>
    public string? Type => _pairs.Type;

    /// <summary>What is left, from 0 to 100 and rounded down.</summary>
    public int? Percent => _amount.Percent;

    /// <summary>What is left, in <see cref="Unit"/>.</summary>
    public int? Level => _amount.Level;

    /// <summary>The most that it holds.</summary>
    public int? Capacity => _amount.Capacity;

    /// <summary>The unit of the level and the capacity, such as 'sheets'.</summary>
    public string? Unit => _amount.Unit;

    /// <summary>Whether anything is left. Many printers know this and no level.</summary>
    public bool? HasSomeLeft => _amount.HasSomeLeft;

    /// <summary>The size in an input tray, across the feed and along it. Null if it has no unit.</summary>
    public IppMediaSize? MediaSize => Trays.MediaSizeOf(_pairs);

    /// <summary>Every pair in the printer's string, such as "pagedelivery", by a key in any case.</summary>
    public IReadOnlyDictionary<string, string> Details => _pairs.All;

    /// <summary>The name, and the percentage if it is known: <c>Tray 1 20%</c>.</summary>
    public override string ToString() => Percent is { } percent ? $"{Name} {Wording.Number(percent)}%" : Name;
}
