using System.Globalization;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace TypedIpp.CodeFixes;

/// <summary>One range of a list, as the source writes it.</summary>
/// <param name="Element">Its expression.</param>
/// <param name="Lower">Its first number.</param>
/// <param name="Upper">Its last number.</param>
/// <param name="RestOfLine">What follows it and its comma, such as a comment. Null if it shares its line.</param>
internal sealed record WrittenRange(ExpressionSyntax Element, int Lower, int Upper, TextSpan? RestOfLine)
{
    /// <summary>The lower end as it was written, so that <c>int.MaxValue</c> and its like stay what they are.</summary>
    public string LowerText => ArgumentAt(0) ?? Lower.ToString(CultureInfo.InvariantCulture);

    /// <summary>The upper end as it was written.</summary>
    public string UpperText => ArgumentAt(1) ?? Upper.ToString(CultureInfo.InvariantCulture);

    /// <summary>Returns null unless the range is written as <c>new(lower, upper)</c>, in that order.</summary>
    private string? ArgumentAt(int position)
    {
        if (Element is not BaseObjectCreationExpressionSyntax { ArgumentList: { } argumentList })
            return null;

        var arguments = argumentList.Arguments;
        if (arguments.Count != 2 || arguments[0].NameColon is not null)
            return null;
        return arguments[position].ToString();
    }
}
