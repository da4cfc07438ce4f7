using System.Globalization;
using System.Text.RegularExpressions;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Tables;

public class EverywhereTableTests
{
    private static readonly Lazy<Library> Everywhere = new(() =>
        new UserProject { Settings = new() { ["IppIncludeList"] = "ipp-everywhere" } }
            .Generate()
            .Load()
    );

    private static readonly (string File, string Test)[] Suites =
    [
        ("ipp-1.1.test", "Get-Printer-Attributes Operation (default)"),
        ("ipp-2.0.test", "Required Printer Description Attributes"),
        ("ipp-everywhere.test", "Required Operations and Attributes"),
    ];

    [SkippableFact]
    public void It_names_the_attributes_that_ipptool_demands()
    {
        var table = Repository.Read("spec-tables/optional/ipp-everywhere.txt");
        var named = Regex.Matches(table, @"(?m)^  must .*\brequire[ds] ([-a-z]+)").Select(rule => rule.Groups[1].Value);

        Assert.Equal(Demands().Select(words => words[1]).Distinct().Order(), named.Distinct().Order());
    }

    [SkippableFact]
    public void The_reference_printer_meets_it()
    {
        // That printer has faults by other rules.
        var known = Faults(Reference(Library.Stock)).ToArray();

        Assert.Equal(known, Faults(Reference(Everywhere.Value)));
    }

    [SkippableFact]
    public void Each_attribute_that_ipptool_always_demands_is_missed()
    {
        foreach (var words in Demands().Where(words => !words.Contains("IF-DEFINED")))
        {
            var printer = Reference(Everywhere.Value);
            var before = Faults(printer).ToArray();

            printer.Attributes.Remove(words[1]);

            Assert.Contains(Faults(printer).Except(before), fault => fault.Contains($"\"{words[1]}\""));
            Assert.Empty(Faults(printer, isPartial: true).Except(before));
        }
    }

    [SkippableFact]
    public void Each_operation_that_ipptool_demands_is_missed()
    {
        var demands = Demands().Where(words => words[1] == "operations-supported").ToArray();

        Assert.NotEmpty(demands);
        foreach (var words in demands)
        {
            var hex = words[Array.IndexOf(words, "WITH-VALUE") + 1][2..];
            var code = IppValue.FromEnum(int.Parse(hex, NumberStyles.HexNumber, CultureInfo.InvariantCulture));
            var printer = Reference(Everywhere.Value);
            var before = Faults(printer).ToArray();

            printer.Attributes.Set(words[1], [.. printer.Attributes[words[1]].Values.Except([code])]);

            Assert.NotEmpty(Faults(printer).Except(before));
        }
    }

    [Theory]
    [InlineData("PrinterName = \"x\"")]
    [InlineData("DocumentFormatSupported = [\"image/png\"], ColorSupported = true")]
    public Task A_list_of_changes_is_not_bound(string members) =>
        Analysis.AssertBothFindAsync("", $"new PrinterAttributes {{ {members} }}", Everywhere.Value);

    private static IEnumerable<string> Faults(IppView printer, bool isPartial = false) =>
        printer.Validate(new IppValidationOptions { IsPartial = isPartial }).Select(fault => fault.Message);

    private static IppView Reference(Library model)
    {
        var printer = (IppView)Activator.CreateInstance(model.Type("PrinterAttributes"));
        return IppProfile.Fill(printer, File.ReadAllText(Prerequisites.Corpus("profiles/ippeveprinter.conf")));
    }

    /// <summary>The words of each EXPECT line that makes a test fail if its attribute is absent.</summary>
    private static IEnumerable<string[]> Demands()
    {
        foreach (var (file, test) in Suites)
        {
            var lines = File.ReadLines(Prerequisites.InstalledFile($"/usr/share/cups/ipptool/{file}", "cups-ipp-utils"))
                .SkipWhile(line => !line.Contains("NAME") || !line.Contains(test))
                .TakeWhile(line => line != "}")
                .Where(line => Regex.IsMatch(line, @"^\s*EXPECT [a-z]") && !line.Contains("DEFINE-"));
            foreach (var line in lines)
                yield return line.Trim().Split(' ');
        }
    }
}
