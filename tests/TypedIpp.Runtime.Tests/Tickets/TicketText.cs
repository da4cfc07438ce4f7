using System.Text.RegularExpressions;

namespace TypedIpp.Runtime.Tests.Tickets;

/// <summary>Reads the profile format, in which a test may leave out ATTR and MEMBER and write "; " between rows.</summary>
internal static class TicketText
{
    public const string A4 = "iso_a4_210x297mm";
    public const string Letter = "na_letter_8.5x11in";
    public const string A4Size = "{ integer x-dimension 21000; integer y-dimension 29700 }";
    public const string LetterSize = "{ integer x-dimension 21590; integer y-dimension 27940 }";

    public static JobTemplate Job(string text) => IppProfile.Parse<JobTemplate>(Expand(text));

    public static PrinterAttributes Printer(string text) => IppProfile.Parse<PrinterAttributes>(Expand(text));

    public static void AssertSame(string expected, JobTemplate actual) =>
        Assert.True(Job(expected).ContentEquals(actual), $"Expected {Job(expected)}\nbut got {actual}");

    private static string Expand(string text)
    {
        var depth = 0;
        return text.Length == 0 ? "" : "ATTR " + Regex.Replace(text, "[{};]", Keyword);

        string Keyword(Match mark)
        {
            if (mark.Value == ";")
                return depth == 0 ? " ATTR" : " MEMBER";

            depth += mark.Value == "{" ? 1 : -1;
            return mark.Value == "{" ? "{ MEMBER" : "}";
        }
    }
}
