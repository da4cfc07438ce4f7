using System.Globalization;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>A remedy, or a part of one, in two wordings.</summary>
/// <param name="InCode">For the author of the code. It names C# members.</param>
/// <param name="InIpp">For the other end of a connection, which knows only IPP's names.</param>
internal sealed record Advice(string InCode, string InIpp)
{
    public static implicit operator Advice(string text) => new(text, text);

    /// <summary>Fills in a sentence twice. An argument that is advice itself gives each wording its own part.</summary>
    public static Advice Of(FormattableString sentence)
    {
        var inCode = Fill(sentence, part => part.InCode);
        var inIpp = Fill(sentence, part => part.InIpp);
        return new Advice(inCode, inIpp);
    }

    /// <summary>Joins parts as a sentence does: <c>a, b or c</c>.</summary>
    public static Advice List(IEnumerable<Advice> parts, string conjunction)
    {
        var all = parts.ToArray();
        var inCode = Wording.List(all.Select(part => part.InCode), conjunction);
        var inIpp = Wording.List(all.Select(part => part.InIpp), conjunction);
        return new Advice(inCode, inIpp);
    }

    private static string Fill(FormattableString sentence, Func<Advice, string> wordingOf)
    {
        var arguments = Array.ConvertAll(sentence.GetArguments(), argument =>
            argument is Advice part ? wordingOf(part) : argument
        );
        return string.Format(CultureInfo.InvariantCulture, sentence.Format, arguments);
    }
}
