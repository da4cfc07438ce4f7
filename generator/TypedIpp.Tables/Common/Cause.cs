using TypedIpp.Core.Text;

namespace TypedIpp.Tables;

/// <summary>One cause of faults in tables or settings: an IPP0xxx diagnostic.</summary>
internal sealed record Cause(string Id, Severity Severity, string Title)
{
    public static readonly Cause Unreadable = Error("IPP0001", "A table cannot be read");
    public static readonly Cause BadRow = Warning("IPP0002", "A row is not understood");
    public static readonly Cause BadSyntax = Warning("IPP0003", "A syntax is not understood");
    public static readonly Cause UnknownName = Warning("IPP0004", "A link or heading leads nowhere");
    public static readonly Cause BadRule = Warning("IPP0005", "A rule is not understood");
    public static readonly Cause NameClash = Warning("IPP0006", "Two IPP names give one C# name");
    public static readonly Cause TypeClash = Error("IPP0007", "A generated type has the name of one of yours");
    public static readonly Cause BadSetting = Error("IPP0008", "A setting is not valid");
    public static readonly Cause Ambiguous = Warning("IPP0009", "A row can be read in two ways");
    public static readonly Cause Note = Info("IPP0010", "A line was mended or passed over");
    public static readonly Cause RegistryMistake = Info("IPP0011", "A registry has a mistake of its own");
    public static readonly Cause Unused = Warning("IPP0012", "Tables are ignored because a referenced model is used");
    public static readonly Cause Internal = Error("IPP0099", "The generator failed");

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

    /// <param name="position">Where the fault is, or <see cref="Position.None"/> for a fault in a setting.</param>
    /// <param name="message">What is wrong, as a phrase.</param>
    public Problem At(Position position, string message)
    {
        var capitalized = char.ToUpperInvariant(message[0]) + message.Substring(1);
        return new Problem(this, position, Wording.Printable(capitalized));
    }

    private static Cause Error(string id, string title) => new(id, Severity.Error, title);

    private static Cause Warning(string id, string title) => new(id, Severity.Warning, title);

    private static Cause Info(string id, string title) => new(id, Severity.Info, title);
}
