using TypedIpp.Core.Text;

namespace TypedIpp.Tables;

/// <summary>A place in a table. Lines and columns count from 1.</summary>
internal readonly record struct Position(string File, int Line, int Column)
{
    public Position Shifted(int columns) => this with { Column = Column + columns };
}

internal enum Severity
{
    Info,
    Warning,
    Error,
}

/// <summary>One cause of faults in tables or settings: an IPP0xxx diagnostic.</summary>
internal sealed record Cause(string Id, Severity Severity, string Title)
{
    public static readonly Cause Unreadable = new("IPP0001", Severity.Error, "A table cannot be read");
    public static readonly Cause BadRow = new("IPP0002", Severity.Warning, "A row is not understood");
    public static readonly Cause BadSyntax = new("IPP0003", Severity.Warning, "A syntax is not understood");
    public static readonly Cause UnknownName = new("IPP0004", Severity.Warning, "A link or heading leads nowhere");
    public static readonly Cause BadRule = new("IPP0005", Severity.Warning, "A rule is not understood");
    public static readonly Cause NameClash = new("IPP0006", Severity.Warning, "Two IPP names give one C# name");
    public static readonly Cause TypeClash = new(
        "IPP0007",
        Severity.Error,
        "A generated type has the name of one of yours"
    );
    public static readonly Cause BadSetting = new("IPP0008", Severity.Error, "A setting is not valid");
    public static readonly Cause Ambiguous = new("IPP0009", Severity.Warning, "A row can be read in two ways");
    public static readonly Cause Note = new("IPP0010", Severity.Info, "A line was mended or passed over");
    public static readonly Cause RegistryMistake = new("IPP0011", Severity.Info, "A registry has a mistake of its own");
    public static readonly Cause Unused = new(
        "IPP0012",
        Severity.Warning,
        "Tables are ignored because a referenced model is used"
    );
    public static readonly Cause Internal = new("IPP0099", Severity.Error, "The generator failed");

    public static IReadOnlyList<Cause> All =>
        [
            Unreadable,
            BadRow,
            BadSyntax,
            UnknownName,
            BadRule,
            NameClash,
            TypeClash,
            BadSetting,
            Ambiguous,
            Note,
            RegistryMistake,
            Unused,
            Internal,
        ];

    /// <param name="position">Where the fault is, or the default for a fault in a setting.</param>
    /// <param name="message">What is wrong, as a phrase.</param>
    public Problem At(Position position, string message) =>
        new(this, position, Wording.Printable(char.ToUpperInvariant(message[0]) + message.Substring(1)));
}

/// <summary>A fault in a table or setting.</summary>
internal sealed record Problem(Cause Cause, Position Position, string Message);
