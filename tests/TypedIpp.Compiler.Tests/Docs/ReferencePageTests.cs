using System.Globalization;
using System.Text;
using TypedIpp.Analyzers;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;
using TypedIpp.Tables;
using TypedIpp.Tables.Reading;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Compiler.Tests.Docs;

public class ReferencePageTests
{
    private const string Marker = "<!-- The rest of this page is made from spec-tables/rules. -->\n";

    [Fact]
    public void The_page_of_rules_is_current()
    {
        var page = new StringBuilder(Repository.Read("docs/rules.md").Split(Marker)[0]).Append(Marker);
        var catalog = new Catalog(Layer.Stack([], []), []);
        var sections = BuiltInTables
            .Amendments.SelectMany(table => table.Sections)
            .Where(section => section.Kind == SectionKind.Rules);
        foreach (var same in sections.GroupBy(section => section.Subject, section => section.Rows))
        {
            page.Append(
                CultureInfo.InvariantCulture,
                $"\n**{same.Key}**\n\n| Rule | Source | Status |\n|---|---|---|\n"
            );
            foreach (var rule in same.SelectMany(rows => rows).Select(row => RuleParser.Parse(row.Name, out _)))
            {
                var status =
                    rule.Level == Level.May ? "" : (rule.StatusName ?? "bad-request").Replace("client-error-", "");
                page.Append(
                    CultureInfo.InvariantCulture,
                    $"| `{rule.Statement.Replace("|", "\\|")}` | {Wording.Citation(catalog.Cite(rule.Reference).Reference)} | {status} |\n"
                );
            }
        }

        Repository.AssertCurrent("docs/rules.md", page.ToString());
    }

    [Fact]
    public void Every_diagnostic_links_to_an_entry()
    {
        var page = Repository.Read("docs/diagnostics.md");

        Assert.All(new IppAnalyzer().SupportedDiagnostics, descriptor =>
        {
            // Whether this build has links depends on the clone's remote.
            Assert.Equal(HelpLinks.For(descriptor.Id) ?? "", descriptor.HelpLinkUri);
            Assert.EndsWith(
                $"/docs/diagnostics.md#{descriptor.Id.ToLowerInvariant()}",
                HelpLinks.For(descriptor.Id, "https://code.example/typed-ipp")
            );
        });
        Assert.All(
            new IppAnalyzer()
                .SupportedDiagnostics.Select(descriptor => descriptor.Id)
                .Concat(Cause.All.Select(cause => cause.Id)),
            id => Assert.Contains($"<a id=\"{id.ToLowerInvariant()}\"></a>", page)
        );
    }
}
