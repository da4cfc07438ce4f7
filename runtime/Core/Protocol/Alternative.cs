using TypedIpp.Core.Text;

namespace TypedIpp.Core.Protocol;

/// <summary>One syntax that an attribute allows. The limits bound a number, or a string's length in octets.</summary>
internal readonly record struct Alternative(Kind Kind, int Min, int Max)
{
    /// <summary>The limits as the specifications write them, such as <c>1:MAX</c>.</summary>
    public string Limits => $"{FormatBound(Min)}:{FormatBound(Max)}";

    /// <summary>A syntax with only its built-in limits.</summary>
    public static Alternative Unbounded(Kind kind)
    {
        if (kind.HasLength())
            return new Alternative(kind, 0, kind.MaxOctets());

        return new Alternative(kind, int.MinValue, int.MaxValue);
    }

    public override string ToString()
    {
        var spelling = Kind.Spelling();
        if (Kind is Kind.Integer or Kind.RangeOfInteger)
            return $"{spelling}({Limits})";

        if (this != Unbounded(Kind))
            return $"{spelling}({FormatBound(Max)})";

        if (Kind is Kind.Text or Kind.Name or Kind.OctetString)
            return $"{spelling}(MAX)";

        return spelling;
    }

    private static string FormatBound(int bound) =>
        bound switch
        {
            int.MinValue => "MIN",
            int.MaxValue => "MAX",
            _ => Wording.Number(bound),
        };
}
