using TypedIpp.Core.Text;
using TypedIpp.Status;

namespace TypedIpp;

/// <summary>
/// Something that a printer uses up, such as toner, or fills, such as a waste box. Every number says what is left, so
/// a small one always calls for attention. What the printer does not know is null.
/// </summary>
public sealed class IppSupply
{
    internal IppSupply() { }

    /// <summary>The printer's name for it, or else one made from its colour and type. Never empty.</summary>
    public string Name => GivenName ?? StatusText.Clean($"{ColorName} {Type}") ?? "supply";

    /// <summary>What is left, from 0 to 100 and rounded down. For a receptacle, that is the room.</summary>
    public int? Percent => Amount.Percent;

    /// <summary>What is left, in <see cref="Unit"/>.</summary>
    public int? Level => Amount.Level;

    /// <summary>The level when it is new.</summary>
    public int? Capacity => Amount.Capacity;

    /// <summary>The unit of the level and the capacity, such as 'percent' or 'impressions'.</summary>
    public string? Unit => Amount.Unit;

    /// <summary>Whether anything is left. A printer may know this and no level.</summary>
    public bool? HasSomeLeft => Amount.HasSomeLeft;

    /// <summary>The percentage at which the printer calls it low, or a receptacle nearly full.</summary>
    public int? LowPercent { get; internal init; }

    /// <summary>What it is, such as 'toner', 'ink-cartridge' or 'waste-toner'.</summary>
    public string? Type { get; internal init; }

    /// <summary>Whether it fills, rather than being used up.</summary>
    public bool IsReceptacle { get; internal init; }

    /// <summary>The colorant, such as 'cyan' or 'multi-color'.</summary>
    public string? ColorName { get; internal init; }

    /// <summary>Its colours as <c>#RRGGBB</c>. A cartridge may have several, or none.</summary>
    public IReadOnlyList<string> Colors { get; internal init; } = [];

    internal string? GivenName { get; init; }

    internal Amount Amount { get; init; }

    /// <summary>The name, and the percentage if it is known: <c>Black Toner 56%</c>.</summary>
    public override string ToString() => Percent is { } percent ? $"{Name} {Wording.Number(percent)}%" : Name;
}
